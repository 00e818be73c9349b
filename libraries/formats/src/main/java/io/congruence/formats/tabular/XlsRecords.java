package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.BATBlock;
import org.apache.poi.poifs.storage.HeaderBlock;
import org.apache.poi.util.LittleEndian;

/**
 * The records of an xls workbook, each known by its offset. Apache POI decodes only those that are asked for, so charts
 * and drawings cost nothing, and no sheet is ever held as objects.
 */
final class XlsRecords {
    static final String PASSWORD = "the workbook has a password; save it without one, or as CSV";
    static final String TOO_OLD = "the workbook is from Excel 95 or earlier; save it as xlsx or CSV";

    /** POI opens no more than 250 MB in memory. */
    private static final int MOST_MIB = 200;

    /** A record starts with two bytes for its type and two for its length. */
    private static final int HEADER = 4;

    private final byte[] bytes;

    XlsRecords(InputFile file) throws IOException {
        byte[] whole = file.atMost(MOST_MIB, "an xls workbook").bytes();
        // POI reserves the room that the header states, which is rounded up by 4 MiB at most in a sound file.
        if (BATBlock.calculateMaximumSize(new HeaderBlock(new ByteArrayInputStream(whole)))
                > 2 * file.size() + (10 << 20)) {
            throw new BadInput(file.name(), 0, "the workbook is damaged: it is far shorter than it says");
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(whole))) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw new BadInput(file.name(), 0, PASSWORD);
            }
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                throw new BadInput(
                        file.name(),
                        0,
                        root.hasEntryCaseInsensitive("Book") ? TOO_OLD : "this is an Office document, but no workbook");
            }
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
                bytes = new byte[(int) Math.min(file.size(), in.available())];
                in.readNBytes(bytes, 0, bytes.length);
            }
        }
    }

    /** Throws an unchecked exception beyond the end, as do the methods below. */
    int type(int offset) {
        return LittleEndian.getUShort(bytes, offset);
    }

    /** The offset of the following record. */
    int next(int offset) {
        return offset + HEADER + LittleEndian.getUShort(bytes, offset + 2);
    }

    /** The row, from 0, of a record that holds cells. Each of those starts with it. */
    int row(int offset) {
        return LittleEndian.getUShort(bytes, offset + HEADER);
    }

    /** Ready for the constructor of POI's class for this record. */
    RecordInputStream open(int offset) {
        RecordInputStream in = new RecordInputStream(new ByteArrayInputStream(bytes, offset, bytes.length - offset));
        in.nextRecord();
        return in;
    }
}
