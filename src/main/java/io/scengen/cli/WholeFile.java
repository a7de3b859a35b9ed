package io.scengen.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** A file that appears whole or not at all. It is written beside its place under a hidden name, and then moved there. */
final class WholeFile implements Closeable {
    private final Path target;
    private final Path partial;
    private final FileChannel channel;

    WholeFile(Path target) throws IOException {
        this.target = target;
        partial = hiddenName();
        partial.toFile().deleteOnExit();
        channel = FileChannel.open(
                partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    private Path hiddenName() {
        return target.resolveSibling(".scengen-" + UUID.randomUUID() + ".partial");
    }

    FileChannel channel() {
        return channel;
    }

    /** On the same disk. The system removes it when the process ends, however it ends. */
    FileChannel openWorkingFile() throws IOException {
        return FileChannel.open(
                hiddenName(),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    void commit() throws IOException {
        channel.force(true);
        channel.close();
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(partial);
    }
}
