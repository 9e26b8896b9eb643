package io.walras.formats;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;

/** Opens a zip in memory. Its entries are read as streams, so that their paths never reach the disk. */
final class ZipInput {
    /** Windows uses Deflate64 for large files. */
    private static final Set<Integer> METHODS =
            Set.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(), ZipMethod.ENHANCED_DEFLATED.getCode());

    private ZipInput() {}

    static boolean isZip(byte[] head) {
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] < ' ' && head[3] < ' ';
    }

    /** The entries can be opened for as long as they are held: a zip in memory has nothing to close. */
    static List<InputFile> entries(InputFile file, ImportContext reading) throws IOException {
        Cell at = Cell.of(file.name());
        ImportContext.checkBytes(at, file.size(), Limits.UPLOAD_BYTES, "in a file");
        byte[] bytes = new byte[(int) file.size()];
        try (InputStream in = file.open()) {
            in.readNBytes(bytes, 0, bytes.length);
        }
        ImportContext.check(at, countEntries(bytes), Limits.FILES, "files");
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        List<InputFile> entries = new ArrayList<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw new BadInputException(at, "The zip has a password. Make one without.");
            }
            if (!METHODS.contains(entry.getMethod())) {
                throw new BadInputException(at, "The zip is packed in an unusual way. Make it again with Deflate.");
            }
            if (!entry.isDirectory()) {
                reading.spendUnpacked(at, entry.getSize());
                entries.add(new InputFile(entry.getName(), entry.getSize(), () -> open(zip, entry, at)));
            }
        }
        return entries;
    }

    /** By their signatures, because the library would build an object for each of millions before telling. */
    private static int countEntries(byte[] zip) {
        int count = 0;
        for (int i = 0; i + 3 < zip.length; i++) {
            if (zip[i] == 'P' && zip[i + 1] == 'K' && zip[i + 2] == 1 && zip[i + 3] == 2) {
                count++;
            }
        }
        return count;
    }

    /** An entry is held to its stated size, which the limit was checked against, and to its checksum. */
    private static InputStream open(ZipFile zip, ZipArchiveEntry entry, Cell at) throws IOException {
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get();
        return new CheckedInputStream(bounded, new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && length > 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new BadInputException(
                            at, "The file is damaged: a part does not match its size or checksum. Save it again.");
                }
                return count;
            }
        };
    }
}
