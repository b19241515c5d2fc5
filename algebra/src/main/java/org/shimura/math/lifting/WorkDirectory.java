package org.shimura.math.lifting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.shimura.internal.Primes;

/**
 * The finished primes of one job, a file each, in the format of docs/long-runs.md. Files appear by an atomic rename, so
 * any number of processes may share the directory and be killed at any time.
 */
public final class WorkDirectory {
    private static final int FORMAT = 1;
    private static final String MARKER = "shimura-job.txt";
    private static final String SUFFIX = ".residues";

    /** A file of images on a cover has the degree of that in its name, and this format. Its header is the same. */
    private static final int COVER_FORMAT = 2;

    private static final int DEEPEST_COVER = 4;

    private static final Pattern MARKER_TEXT = Pattern.compile(
            "shimura work directory, format ([0-9]{1,9})\n(.*\n)checksum ([0-9a-f]+)\n", Pattern.DOTALL);

    /** "shimura" and a zero byte. */
    private static final long MAGIC = 0x7368696d75726100L;

    private static final int DIGEST_BYTES = 32;
    private static final int HEADER_BYTES = Long.BYTES + Integer.BYTES + DIGEST_BYTES + Long.BYTES + Integer.BYTES;

    private final Path directory;
    private final String job;
    private final byte[] digest;
    private final int length;
    private final String suffix;
    private final int format;

    private WorkDirectory(Path directory, String job, int length, int cover) {
        suffix = cover == 1 ? SUFFIX : ".cover" + cover + SUFFIX;
        format = cover == 1 ? FORMAT : COVER_FORMAT;
        this.directory = directory;
        this.job = job;
        this.length = length;
        try {
            digest = MessageDigest.getInstance("SHA-256").digest(job.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /**
     * Opens or creates the directory for a job whose images have the given length.
     *
     * @param job lines that identify the job; the first is shown to whoever brings another
     * @throws IllegalArgumentException if the directory cannot be written, or belongs to another job
     */
    public static WorkDirectory open(Path directory, String job, int length) {
        WorkDirectory work = new WorkDirectory(directory, job, length, 1);
        try {
            Files.createDirectories(directory);
            work.claim();
            return work;
        } catch (IOException e) {
            // Missing directories are created, so only a file system that takes no new files reports one.
            String reason = e instanceof FileAlreadyExistsException
                    ? "it is not a directory"
                    : e instanceof NoSuchFileException ? "its file system takes no new files" : FileFaults.reason(e);
            throw new IllegalArgumentException("cannot use " + directory + " as a work directory: " + reason, e);
        }
    }

    /** Returns the part of the directory that holds the images, of some length, on a cover of degree 2, 3 or 4. */
    public WorkDirectory onCover(int degree, int imageLength) {
        return new WorkDirectory(directory, job, imageLength, degree);
    }

    private void claim() throws IOException {
        Path marker = directory.resolve(MARKER);
        boolean present = Files.exists(marker);
        if (present && isClaimed(marker)) {
            return;
        }
        // The marker is missing or damaged, so the residue files say whose directory this is.
        for (int degree = 1; degree <= DEEPEST_COVER; degree++) {
            WorkDirectory part = new WorkDirectory(directory, job, length, degree);
            for (long prime : part.primes()) {
                if (part.intact(prime).filter(file -> !hasDigest(file)).isPresent()) {
                    throw refusal("belongs to another job; name another directory");
                }
            }
        }
        String content = "shimura work directory, format " + FORMAT + "\n" + job + "checksum "
                + checksum(String.valueOf(FORMAT), job) + "\n";
        write(
                marker,
                content.getBytes(StandardCharsets.UTF_8),
                present ? WorkDirectory::replace : WorkDirectory::create);
        // Of the jobs that start together, all now read the marker of the first.
        if (!isClaimed(marker)) {
            throw new IOException(MARKER + " cannot be read back");
        }
    }

    /** Tells whether the marker is intact, and refuses one of another job. */
    private boolean isClaimed(Path marker) throws IOException {
        String text = Files.isRegularFile(marker) && Files.size(marker) < 1 << 24
                ? new String(Files.readAllBytes(marker), StandardCharsets.UTF_8)
                : "";
        Matcher matcher = MARKER_TEXT.matcher(text);
        if (!matcher.matches() || !matcher.group(3).equals(checksum(matcher.group(1), matcher.group(2)))) {
            return false;
        }
        if (Integer.parseInt(matcher.group(1)) > FORMAT) {
            throw refusal("has format " + matcher.group(1) + ", from a later release; upgrade shimura");
        }
        if (!matcher.group(2).equals(job)) {
            throw refusal("belongs to another job ("
                    + matcher.group(2).lines().findFirst().orElse("") + ", in a coordinate that " + MARKER
                    + " records); name another directory");
        }
        return true;
    }

    private IllegalArgumentException refusal(String fault) {
        return new IllegalArgumentException("the work directory " + directory + " " + fault);
    }

    /** Lists the primes that have a file, intact or not. */
    public List<Long> primes() {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("[1-9][0-9]{0,17}" + Pattern.quote(suffix)))
                    .map(name -> Long.valueOf(name.substring(0, name.length() - suffix.length())))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + directory + ": " + FileFaults.reason(e), e);
        }
    }

    /** Returns the bits in all of those. */
    public long savedBits() {
        return primes().stream().mapToLong(Primes::bitLength).sum();
    }

    /** Returns the saved image, or nothing if its file is missing or damaged. */
    public Optional<long[]> load(long prime) {
        return intact(prime)
                .filter(file -> hasDigest(file)
                        && file.getLong() == prime
                        && file.getInt() == length
                        && file.remaining() == (long) length * Long.BYTES + Integer.BYTES)
                .map(file -> {
                    long[] image = new long[length];
                    file.asLongBuffer().get(image);
                    return image;
                });
    }

    /** Returns the file, positioned at its digest, if its checksum and format are right. */
    private Optional<ByteBuffer> intact(long prime) {
        try {
            Path path = directory.resolve(prime + suffix);
            if (Files.size(path) < HEADER_BYTES + Integer.BYTES || Files.size(path) > 1 << 30) {
                return Optional.empty();
            }
            byte[] bytes = Files.readAllBytes(path);
            ByteBuffer file = ByteBuffer.wrap(bytes);
            int end = bytes.length - Integer.BYTES;
            boolean sound = end >= HEADER_BYTES && file.getInt(end) == checksum(bytes, end);
            return sound && file.getLong() == MAGIC && file.getInt() == format ? Optional.of(file) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private boolean hasDigest(ByteBuffer file) {
        byte[] found = new byte[DIGEST_BYTES];
        file.get(found);
        return Arrays.equals(found, digest);
    }

    public void save(long prime, long[] image) {
        byte[] bytes = new byte[HEADER_BYTES + length * Long.BYTES + Integer.BYTES];
        ByteBuffer file = ByteBuffer.wrap(bytes);
        file.putLong(MAGIC).putInt(format).put(digest).putLong(prime).putInt(length);
        file.asLongBuffer().put(image);
        int end = bytes.length - Integer.BYTES;
        file.putInt(end, checksum(bytes, end));
        try {
            write(directory.resolve(prime + suffix), bytes, WorkDirectory::replace);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot save to " + directory + ": " + FileFaults.reason(e), e);
        }
    }

    /** Gives a finished file its name. */
    private interface Naming {
        void apply(Path part, Path target) throws IOException;
    }

    private void write(Path target, byte[] bytes, Naming naming) throws IOException {
        Path part = directory.resolve(UUID.randomUUID() + ".part");
        try {
            Files.write(part, bytes);
            naming.apply(part, target);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static void replace(Path part, Path target) throws IOException {
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Leaves a target that exists. A hard link tests and creates in one step, where the file system has them. */
    private static void create(Path part, Path target) throws IOException {
        try {
            Files.createLink(target, part);
        } catch (FileSystemException | UnsupportedOperationException e) {
            if (!Files.exists(target)) {
                replace(part, target);
            }
        }
    }

    private static String checksum(String format, String job) {
        byte[] bytes = (format + "\n" + job).getBytes(StandardCharsets.UTF_8);
        return Integer.toHexString(checksum(bytes, bytes.length));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
