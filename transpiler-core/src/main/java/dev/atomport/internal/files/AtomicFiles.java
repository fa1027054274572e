package dev.atomport.internal.files;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: under a temporary name beside it, then renamed. */
public final class AtomicFiles {
    private static final String TEMPORARY_PREFIX = ".atomport-";

    private static final long ABANDONED_AFTER_MILLIS = 60_000;

    private AtomicFiles() {}

    /** Whether the file exists with just these bytes. */
    public static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }

    /** Returns false, and leaves the file's time alone, if it already holds the content. Makes missing directories. */
    public static boolean write(Path file, byte[] content) throws IOException {
        Path descriptor = RealPaths.descriptor(file);
        if (descriptor != null) {
            append(descriptor, content);
            return true;
        }
        Path target = RealPaths.of(file);
        if (holds(target, content)) {
            return false;
        }
        boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        if (exists && !Files.isRegularFile(target)) {
            // A device or a pipe must be written to, not replaced; for a directory this fails as it should.
            Files.write(target, content);
            return true;
        }
        if (exists && !Files.isWritable(target)) {
            throw new IOException("the file is read-only");
        }
        Path directory = Objects.requireNonNull(target.getParent());
        makeDirectories(directory);
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temporary = directory.resolve(TEMPORARY_PREFIX + unique + ".tmp");
        // An interrupted JVM stops every thread once its hooks have run, so a hook waits for the rename.
        Semaphore renamed = new Semaphore(0);
        Thread hook = new Thread(renamed::acquireUninterruptibly);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            throw new IOException("interrupted", stopping);
        }
        try {
            Files.write(temporary, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(temporary);
            throw e;
        } finally {
            renamed.release();
            withdraw(hook);
        }
        return true;
    }

    /** Opened anew, a log that standard output is sent to would be cut short, or written over by what follows. */
    private static void append(Path descriptor, byte[] content) throws IOException {
        boolean output = descriptor.endsWith("1");
        if (output || descriptor.endsWith("2")) {
            new FileOutputStream(output ? FileDescriptor.out : FileDescriptor.err).write(content);
        } else {
            Files.write(descriptor, content, StandardOpenOption.APPEND);
        }
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            // The hook has been started, and ends by itself.
        }
    }

    /** Removes the temporary files of processes that were killed. Those of one that still runs are younger. */
    public static void sweep(Path directory) {
        File[] entries = directory.toFile().listFiles();
        long abandonedBefore = System.currentTimeMillis() - ABANDONED_AFTER_MILLIS;
        for (File entry : entries == null ? new File[0] : entries) {
            String name = entry.getName();
            if (name.startsWith(TEMPORARY_PREFIX) && name.endsWith(".tmp") && entry.lastModified() < abandonedBefore) {
                // Failing to is no fault of this run.
                entry.delete();
            }
        }
    }

    private static void makeDirectories(Path directory) throws IOException {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
        } catch (FileAlreadyExistsException e) {
            throw new IOException(e.getFile() + " is not a directory", e);
        }
    }
}
