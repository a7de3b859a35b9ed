package io.scengen.format.parquet;

/**
 * What is needed to open a stored part and trust it. The tail runs from {@code dataEnd} to the end of the file. Its
 * checksum is kept here, and it holds the checksum of every column chunk before it.
 */
public record PartFile(String key, long size, long dataEnd, int tailChecksum) {}
