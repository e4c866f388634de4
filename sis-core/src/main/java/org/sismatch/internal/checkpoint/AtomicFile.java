package org.sismatch.internal.checkpoint;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A file that is replaced whole or not at all, by way of a hidden draft beside it. */
public final class AtomicFile {
    /** The waits double from the first to the last, which makes 1.3 s in all. */
    private static final long FIRST_WAIT_MILLIS = 10;

    private static final long LAST_WAIT_MILLIS = 640;

    private final Path path;
    private final Path draft;

    /** Follows links, also those on the way to a file that is yet to be made, so that a link stays a link. */
    public AtomicFile(Path named) throws IOException {
        Path folder = named.toAbsolutePath().getParent();
        if (Files.isRegularFile(named)) {
            path = named.toRealPath();
        } else if (folder != null && Files.isDirectory(folder)) {
            path = folder.toRealPath().resolve(named.getFileName());
        } else {
            path = named.toAbsolutePath();
        }
        // Always the same name, so that the next run clears away what a kill has left.
        draft = path.resolveSibling("." + path.getFileName() + ".sis-draft");
    }

    public Path path() {
        return path;
    }

    /** Fails as {@link #replace} would for lack of a folder or of rights, and leaves the file as it is. */
    public void requireWritable() throws IOException {
        requirePlace();
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        retrying(() -> Files.deleteIfExists(draft));
        Files.createFile(draft);
        retrying(() -> Files.delete(draft));
    }

    public void replace(String text) throws IOException {
        requirePlace();
        try {
            retrying(() -> Files.deleteIfExists(draft));
            // Without the sync, a power cut could leave the new name on an empty file.
            try (OutputStream out =
                    Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC)) {
                keepPermissions();
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
            retrying(() -> Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException failure) {
            draft.toFile().delete();
            throw failure;
        }
    }

    /** These failures would otherwise look like that of a held file, and be waited out. */
    private void requirePlace() throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "it is a folder");
        }
        if (Files.isRegularFile(Objects.requireNonNull(path.getParent()))) {
            throw new NoSuchFileException(path.toString());
        }
    }

    /** On Windows a file cannot be moved, replaced or deleted while a virus scanner or an indexer has it open. */
    static void retrying(FileOperation operation) throws IOException {
        boolean interrupted = false;
        try {
            for (long wait = FIRST_WAIT_MILLIS; ; wait *= 2) {
                try {
                    operation.run();
                    return;
                } catch (FileSystemException failure) {
                    if (wait > LAST_WAIT_MILLIS || !mayPass(failure)) {
                        throw failure;
                    }
                }
                // The last checkpoint of an interrupted run deserves the wait too.
                interrupted |= Thread.interrupted();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(wait));
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Java reports a held file as denied access, or as a failure of no special kind. */
    private static boolean mayPass(FileSystemException failure) {
        return failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class;
    }

    @FunctionalInterface
    interface FileOperation {
        void run() throws IOException;
    }

    /** A file that its owner has made private stays so. */
    private void keepPermissions() throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (old != null && Files.isRegularFile(path)) {
            Set<PosixFilePermission> permissions = old.readAttributes().permissions();
            // A file system that has one set for all files may refuse to be told it.
            if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, permissions);
            }
        }
    }
}
