package org.sismatch.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.internal.problem.ShortList;

/** The file of a tar archive that holds the graph: the only one, or the one named like its folder, as in SuiteSparse. */
final class TarMember implements Content {
    private static final int MOST_FILES = 10_000;
    private static final int MOST_NAMED = 10;

    private final Content archive;
    private final String path;

    private TarMember(Content archive, String path) {
        this.archive = archive;
        this.path = path;
    }

    static TarMember of(Content archive) throws IOException {
        List<String> paths = new ArrayList<>();
        try (TarArchiveInputStream tar = entries(archive)) {
            for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
                // A sparse file is left out, since its holes would unpack without limit; and so is a hidden one.
                if (isPlainFile(entry) && !fileName(entry.getName()).startsWith(".")) {
                    paths.add(entry.getName());
                }
                if (paths.size() > MOST_FILES) {
                    throw new InputException("the tar archive is past the limit of " + MOST_FILES + " files");
                }
            }
        }
        List<String> fitting = paths.size() == 1
                ? paths
                : paths.stream().filter(TarMember::isNamedLikeFolder).toList();
        if (fitting.size() != 1) {
            throw new InputException("the tar archive must hold one file, or one NAME/NAME.mtx, but holds "
                    + (paths.isEmpty() ? "none" : ShortList.of(paths, MOST_NAMED, TarMember::quote))
                    + "; unpack it, and name the file to read");
        }
        return new TarMember(archive, fitting.get(0));
    }

    String fileName() {
        return fileName(path);
    }

    @Override
    public InputStream open() throws IOException {
        TarArchiveInputStream tar = entries(archive);
        TarArchiveEntry entry = next(tar);
        while (entry != null && !(isPlainFile(entry) && entry.getName().equals(path))) {
            entry = next(tar);
        }
        return tar;
    }

    @Override
    public String toString() {
        return quote(path);
    }

    private static TarArchiveInputStream entries(Content archive) throws IOException {
        return new TarArchiveInputStream(new BufferedInputStream(archive.open()), "UTF-8");
    }

    private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar) {
        try {
            TarArchiveEntry entry = tar.getNextEntry();
            if (entry != null && !entry.isCheckSumOK()) {
                throw new IOException("wrong checksum");
            }
            return entry;
        } catch (IOException | IllegalArgumentException damage) {
            throw new InputException("the tar archive is damaged or ends early", damage);
        }
    }

    private static boolean isPlainFile(TarArchiveEntry entry) {
        return entry.isFile() && !entry.isSparse() && !entry.isLink() && !entry.isSymbolicLink();
    }

    private static boolean isNamedLikeFolder(String path) {
        String folder = fileName(path.substring(0, Math.max(0, path.lastIndexOf('/'))));
        return fileName(path).equals(folder + ".mtx");
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String quote(String path) {
        return "'" + path.substring(0, Math.min(path.length(), 100)).replaceAll("\\p{Cc}", "?") + "'";
    }
}
