package io.scengen.storage;

import static java.util.Objects.requireNonNull;

import io.scengen.format.ByteSource;
import io.scengen.format.DamagedFileException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Files in a folder of this machine. */
public final class FolderStorage implements Storage {
    /** A sync is started after this many bytes, so that the disk works while more is computed. */
    private static final long SYNC_BYTES = 16L << 20;

    /** A failure on a disk with less room than this is put down to that, whatever language the system speaks. */
    private static final long FULL_BELOW_BYTES = 1L << 20;

    private final Path root;
    private final ExecutorService syncer = Executors.newCachedThreadPool();

    public FolderStorage(Path root) {
        this.root = root.toAbsolutePath().normalize();
        attempt(() -> Files.createDirectories(this.root));
    }

    @Override
    public NewFile create(String key) {
        Path path = root.resolve(key);
        return attempt(() -> {
            Files.createDirectories(path.getParent());
            return new SyncedFile(key, FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
        });
    }

    @Override
    public ByteSource open(String key) {
        Path path = root.resolve(key);
        return (position, into, length) -> {
            try (FileChannel channel = FileChannel.open(path)) {
                ByteBuffer buffer = ByteBuffer.wrap(into, 0, length);
                while (buffer.hasRemaining()) {
                    if (channel.read(buffer, position + buffer.position()) < 0) {
                        throw new DamagedFileException(key, "is cut short");
                    }
                }
            } catch (NoSuchFileException missing) {
                throw new DamagedFileException(key, "is missing", missing);
            } catch (IOException e) {
                throw new StorageException(e);
            }
        };
    }

    @Override
    public Path localCopy(String key, Path folder) {
        Path path = root.resolve(key);
        if (!Files.exists(path)) {
            throw new DamagedFileException(key, "is missing");
        }
        return path;
    }

    @Override
    public List<Entry> list(String folder) {
        List<Entry> entries = new ArrayList<>();
        Path start = root.resolve(folder);
        if (Files.isDirectory(start, LinkOption.NOFOLLOW_LINKS)) {
            attempt(() -> Files.walkFileTree(start, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()) {
                        entries.add(new Entry(
                                root.relativize(file).toString().replace(File.separatorChar, '/'),
                                attributes.lastModifiedTime().toInstant()));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                    // It was deleted meanwhile, or it is a stranger's.
                    if (failure instanceof NoSuchFileException || failure instanceof AccessDeniedException) {
                        return FileVisitResult.CONTINUE;
                    }
                    throw failure;
                }
            }));
        }
        return entries;
    }

    @Override
    public void delete(String key) {
        Path path = root.resolve(key);
        Path folder = requireNonNull(path.getParent());
        boolean hasOwnFolder = root.relativize(path).getNameCount() > 2;
        if (Files.isSymbolicLink(path) || (hasOwnFolder && !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS))) {
            return;
        }
        attempt(() -> Files.deleteIfExists(path));
        // A set's own folder goes with its last file. The call does nothing while others are left.
        if (hasOwnFolder) {
            folder.toFile().delete();
        }
    }

    @Override
    public OptionalLong freeBytes() {
        return OptionalLong.of(root.toFile().getUsableSpace());
    }

    @Override
    public void check() {
        if (!Files.isWritable(root)) {
            throw new StorageException(new IOException("the data folder cannot be written"));
        }
    }

    @Override
    public void close() {
        syncer.shutdown();
    }

    private <T> T attempt(Callable<T> action) {
        try {
            return action.call();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new StorageException(interrupted);
        } catch (Exception e) {
            File disk = root.toFile();
            throw disk.getTotalSpace() > 0 && disk.getUsableSpace() < FULL_BELOW_BYTES
                    ? new StorageException(e, StorageException.Reason.FULL)
                    : new StorageException(e);
        }
    }

    private final class SyncedFile extends NewFile {
        private final String key;
        private final FileChannel channel;
        private Future<?> sync = CompletableFuture.completedFuture(null);
        private long unsynced;
        private boolean committed;

        SyncedFile(String key, FileChannel channel) {
            this.key = key;
            this.channel = channel;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
            while (buffer.hasRemaining()) {
                attempt(() -> channel.write(buffer));
            }
            unsynced += length;
            if (unsynced >= SYNC_BYTES && sync.isDone()) {
                // Linux reports a failed sync only once, so each outcome must be read.
                attempt(sync::get);
                unsynced = 0;
                sync = syncer.submit(() -> {
                    channel.force(false);
                    return null;
                });
            }
        }

        @Override
        public void commit() {
            attempt(() -> {
                channel.force(true);
                sync.get();
                channel.close();
                syncFolders();
                return key;
            });
            committed = true;
        }

        /** The file's name is durable only once the folders that lead to it are. Windows has no such call. */
        private void syncFolders() throws IOException {
            for (Path folder = root.resolve(key).getParent();
                    File.separatorChar == '/' && folder != null && folder.startsWith(root);
                    folder = folder.getParent()) {
                try (FileChannel entries = FileChannel.open(folder)) {
                    entries.force(true);
                }
            }
        }

        @Override
        public void close() {
            if (!committed) {
                attempt(() -> {
                    channel.close();
                    return key;
                });
                delete(key);
            }
        }
    }
}
