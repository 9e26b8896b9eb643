package io.walras.formats.workbook;

import io.walras.formats.input.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Walks the records of an .xls ([MS-XLS]): those of the workbook as a whole, and then those of each sheet. */
final class BiffRecords {
    private static final int HEADER_BYTES = 4;
    private static final int EXCEL_97 = 0x0600;

    private final InputStream bytes;
    private RecordInputStream in;
    private int bytesBefore;
    private boolean started;

    BiffRecords(DirectoryNode root) throws IOException {
        String name = Stream.of("Workbook", "Book")
                .filter(root::hasEntryCaseInsensitive)
                .findFirst()
                .orElseThrow(() -> root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)
                        ? WorkbookInput.hasPassword()
                        : new InputFile.Unsupported(
                                "This Office file is no workbook. Save the table as .xlsx or CSV."));
        bytes = root.createDocumentInputStream(root.getEntryCaseInsensitive(name));
        in = new RecordInputStream(bytes);
        if (!advance() || id() != BOFRecord.sid || in.readUShort() != EXCEL_97) {
            throw new InputFile.Unsupported("This workbook is from Excel 95 or before. Save it as .xlsx.");
        }
    }

    /** The library sets aside as much memory as the header claims, so the claim is first held against the file. */
    static POIFSFileSystem open(InputFile file) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(file.head(48)).order(ByteOrder.LITTLE_ENDIAN);
        long sector = 1L << Math.min(12, header.getShort(30) & 0xFFFF);
        long bytesPerTable = sector * sector / Integer.BYTES;
        if (Integer.toUnsignedLong(header.getInt(44)) * bytesPerTable > 2 * (file.size() + bytesPerTable) + (1 << 24)) {
            throw new IOException("The header claims more than the file holds");
        }
        try (InputStream content = file.open()) {
            return new POIFSFileSystem(content);
        }
    }

    /** Moves to the next record of this part, passing over any chart inside it; false at the part's end. */
    boolean next() throws IOException {
        for (int charts = 0; advance(); ) {
            if (id() == FilePassRecord.sid) {
                decrypt();
            } else if (id() == BOFRecord.sid) {
                charts++;
            } else if (id() == EOFRecord.sid && charts-- == 0) {
                return false;
            } else if (charts == 0 && id() != EOFRecord.sid) {
                return true;
            }
        }
        throw new IOException("A part has no end");
    }

    /** Moves from the end of one part into the next. */
    boolean nextSheet() {
        return advance() && id() == BOFRecord.sid;
    }

    short id() {
        return in.getSid();
    }

    RecordInputStream content() {
        return in;
    }

    private boolean advance() {
        if (started) {
            in.readRemainder();
        }
        started = true;
        if (!in.hasNextRecord()) {
            return false;
        }
        in.nextRecord();
        bytesBefore += HEADER_BYTES + in.remaining();
        return true;
    }

    /** A workbook that is only protected from changes is encrypted too, with a password that the format publishes. */
    private void decrypt() throws IOException {
        EncryptionInfo encryption = new FilePassRecord(in).getEncryptionInfo();
        try {
            if (!encryption.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
                throw WorkbookInput.hasPassword();
            }
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
        in.readRemainder();
        in = new RecordInputStream(bytes, encryption, bytesBefore);
        started = false;
    }
}
