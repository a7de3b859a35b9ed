package io.scengen.storage;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apiguardian.api.API;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.s3.model.NoSuchBucketException;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** Tells a mistake in the settings from an outage, by S3's statuses and codes. */
@API(status = INTERNAL)
public final class S3Faults {
    private static final Set<String> WRONG_REGION =
            Set.of("PermanentRedirect", "AuthorizationHeaderMalformed", "IllegalLocationConstraintException");
    private static final Set<String> WRONG_KEY =
            Set.of("InvalidAccessKeyId", "SignatureDoesNotMatch", "InvalidToken", "ExpiredToken");

    private S3Faults() {}

    /** Where S3 says that the bucket is, if it was asked in another region. */
    public static Optional<String> regionOfBucket(StorageException failure) {
        return failure.getCause() instanceof S3Exception answer && isWrongRegion(answer)
                ? region(answer)
                : Optional.empty();
    }

    /** What is wrong with the settings, or empty if the failure may pass by itself. */
    public static Optional<String> mistake(StorageException failure) {
        if (failure.getCause() instanceof S3Exception answer) {
            return mistake(answer);
        }
        // The SDK fails without any exchange when it finds no credentials.
        return failure.getCause() instanceof SdkClientException unsent
                        && ExceptionUtils.indexOfType(unsent, IOException.class) < 0
                ? Optional.of("no request could be sent, most likely for want of credentials. " + unsent.getMessage())
                : Optional.empty();
    }

    static Optional<String> mistake(S3Exception answer) {
        if (isWrongRegion(answer)) {
            return Optional.of("the region is wrong."
                    + region(answer)
                            .map(name -> " The bucket is in " + name + ".")
                            .orElse(""));
        } else if (answer instanceof NoSuchBucketException || code(answer).equals("InvalidBucketName")) {
            return Optional.of("there is no such bucket.");
        } else if (WRONG_KEY.contains(code(answer))) {
            return Optional.of("the credentials are not accepted (" + code(answer) + ").");
        }
        return answer.statusCode() == 403 || answer.statusCode() == 401
                ? Optional.of("access is denied to these credentials (" + code(answer) + ").")
                : Optional.empty();
    }

    private static boolean isWrongRegion(S3Exception answer) {
        return answer.statusCode() == 301 || answer.statusCode() == 307 || WRONG_REGION.contains(code(answer));
    }

    private static Optional<String> region(S3Exception answer) {
        return Optional.ofNullable(answer.awsErrorDetails())
                .map(details -> details.sdkHttpResponse())
                .flatMap(response -> response.firstMatchingHeader("x-amz-bucket-region"))
                .filter(name -> name.matches("[\\w-]{1,40}"));
    }

    private static String code(S3Exception answer) {
        return Optional.ofNullable(answer.awsErrorDetails())
                .map(details -> details.errorCode())
                .orElse("no code");
    }
}
