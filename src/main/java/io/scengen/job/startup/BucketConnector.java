package io.scengen.job.startup;

import io.scengen.job.StartRefusal;
import io.scengen.scenario.Words;
import io.scengen.storage.S3Faults;
import io.scengen.storage.S3Storage;
import io.scengen.storage.Storage;
import io.scengen.storage.StorageException;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3ClientBuilder;

/** Connects to the bucket at start-up, so that a wrong region, bucket or credential is named before any request comes. */
final class BucketConnector {
    private static final Logger LOG = LoggerFactory.getLogger(BucketConnector.class);

    private BucketConnector() {}

    static Storage connect(String address, @Nullable URI endpoint, Supplier<S3ClientBuilder> clients) {
        S3Storage storage = open(address, endpoint, clients);
        Optional<StorageException> failure = probe(storage);
        Optional<String> region = failure.flatMap(S3Faults::regionOfBucket);
        if (region.isPresent()) {
            LOG.warn(
                    "The bucket is in the region {}, which is used from now on. Set AWS_REGION to it.",
                    Words.quote(region.get()));
            storage.close();
            storage = open(address, endpoint, () -> clients.get().region(Region.of(region.get())));
            failure = probe(storage);
        }
        if (failure.isPresent()) {
            Optional<String> mistake = S3Faults.mistake(failure.get());
            if (mistake.isPresent()) {
                storage.close();
                throw new StartRefusal(
                        "The file store " + address + " cannot be used: " + mistake.get(),
                        "Check SCENGEN_STORAGE, SCENGEN_S3_ENDPOINT, AWS_REGION and the AWS credentials.",
                        failure.get());
            }
            LOG.warn("The file store cannot be reached yet: {}", ExceptionUtils.getRootCauseMessage(failure.get()));
        }
        return storage;
    }

    private static S3Storage open(String address, @Nullable URI endpoint, Supplier<S3ClientBuilder> clients) {
        try {
            try {
                return new S3Storage(clients.get(), address, endpoint);
            } catch (SdkClientException noRegion) {
                // Any region of S3 says where a bucket is.
                LOG.debug("No region is set, so the bucket is asked for its own", noRegion);
                return new S3Storage(clients.get().region(Region.US_EAST_1), address, endpoint);
            }
        } catch (IllegalArgumentException | SdkClientException unusable) {
            throw new StartRefusal(
                    "The file store cannot be set up: " + unusable.getMessage(),
                    "Check SCENGEN_STORAGE, SCENGEN_S3_ENDPOINT and AWS_REGION.",
                    unusable);
        }
    }

    private static Optional<StorageException> probe(Storage storage) {
        try {
            storage.check();
            return Optional.empty();
        } catch (StorageException failure) {
            return Optional.of(failure);
        }
    }
}
