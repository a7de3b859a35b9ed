package io.scengen.api.security;

import io.scengen.format.Digests;
import io.scengen.job.StartRefusal;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** The configured keys. Only their digests are kept, and a token is compared with every one in constant time. */
final class ApiKeys {
    private static final Pattern ENTRY = Pattern.compile("([^:\\s]{1,100}):(\\S+)");
    private static final int SHORT_KEY = 16;

    private final List<Key> keys = new ArrayList<>();

    private record Key(String owner, byte[] digest) {}

    ApiKeys(List<String> entries) {
        for (String entry : entries) {
            Matcher parts = ENTRY.matcher(entry.strip());
            String which = "Entry " + (keys.size() + 1) + " of SCENGEN_API_KEYS";
            if (!parts.matches() || ownerOf(parts.group(2)).isPresent()) {
                throw new StartRefusal(
                        which + " is not of the form owner:key, or repeats a key.",
                        "Give each owner a key of its own, as in alice:KEY1,bob:KEY2.");
            }
            if (parts.group(2).length() < SHORT_KEY) {
                LoggerFactory.getLogger(ApiKeys.class)
                        .warn("{} has fewer than {} characters, and could be guessed", which, SHORT_KEY);
            }
            keys.add(new Key(parts.group(1), Digests.sha256(parts.group(2))));
        }
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    Optional<String> ownerOf(String token) {
        byte[] digest = Digests.sha256(token);
        String owner = null;
        for (Key key : keys) {
            owner = MessageDigest.isEqual(key.digest(), digest) ? key.owner() : owner;
        }
        return Optional.ofNullable(owner);
    }
}
