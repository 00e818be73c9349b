package io.congruence.formats.tabular;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;

/** Goes through a workbook in constant memory, and refuses what would make fastexcel take memory or time without bound. */
final class WorkbookGuard {
    /** The most that a workbook may grow when unzipped, as a multiple of its size. Real ones grow 5 to 30 times. */
    private static final int MOST_EXPANSION = 100;

    private static final long ALWAYS_ALLOWED = 10L << 20;
    private static final long MOST_BYTES = 2L << 30;
    private static final long MOST_SHARED_TEXT = 200_000_000;
    private static final int LONGEST_TEXT = 1 << 20;

    /** Limited because fastexcel compares every cell with every array formula of its sheet. */
    private static final int MOST_ARRAY_FORMULAS = 2000;

    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private final InputFile file;
    private long expanded;
    private long sinceLastTag;
    private long sharedText;
    private int strings;
    private int stringsUsed;
    private int arrayFormulas;
    private boolean styled;
    private boolean uncalculated;

    /** The type attribute of the cell being read. */
    private String type = "";

    private boolean hasFormula;

    private WorkbookGuard(InputFile file) {
        this.file = file;
    }

    /** Whether the workbook has styles, and formulas that were never calculated, which fastexcel takes for empty texts. */
    record Findings(boolean styled, boolean uncalculated) {}

    static Findings check(InputFile file, byte[] bytes) throws IOException, XMLStreamException {
        WorkbookGuard guard = new WorkbookGuard(file);
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            guard.require(
                    zip.getEntry("[Content_Types].xml") != null && zip.getEntry("xl/workbook.bin") == null,
                    "this is not an xlsx workbook; save it as xlsx or CSV");
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = guard.new SizeLimitStream(zip.getInputStream(entry))) {
                    if (entry.getName().matches("(?is).*\\.(xml|rels)")) {
                        guard.walk(in);
                    } else {
                        // Pictures and the like are only counted.
                        byte[] block = new byte[8192];
                        while (in.read(block, 0, block.length) >= 0) {
                            guard.sinceLastTag = 0;
                        }
                    }
                }
            }
        }
        guard.require(
                guard.stringsUsed <= guard.strings, "the workbook is damaged: a cell refers to a text that it lacks");
        return new Findings(guard.styled, guard.uncalculated);
    }

    private void walk(InputStream in) throws XMLStreamException {
        XMLStreamReader xml = Xml.inputs(new InputFactoryImpl()).createXMLStreamReader(in);
        String root = "";

        arrayFormulas = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            require(event != XMLStreamConstants.DTD, "the workbook declares XML entities, which are never resolved");
            if (event == XMLStreamConstants.CHARACTERS && root.equals("sst")) {
                sharedText += xml.getTextLength();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                sinceLastTag = 0;
                root = root.isEmpty() ? xml.getLocalName() : root;
                start(xml);
            }
            require(
                    sharedText + 50L * strings <= MOST_SHARED_TEXT,
                    "the workbook holds too much text; save the sheet as CSV");
        }
    }

    private void start(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "c" -> {
                String address = xml.getAttributeValue(null, "r");
                require(
                        address == null || ADDRESS.matcher(address).matches(),
                        "the workbook is damaged: a cell lies outside any sheet");
                type = String.valueOf(xml.getAttributeValue(null, "t"));
                hasFormula = false;
            }
            case "v" -> {
                String index = xml.getElementText();
                uncalculated |= hasFormula && index.isEmpty() && !type.equals("str");
                if (type.equals("s") && !index.isEmpty()) {
                    stringsUsed = Math.max(
                            stringsUsed,
                            INDEX.matcher(index).matches() ? Integer.parseInt(index) + 1 : Integer.MAX_VALUE);
                }
            }
            case "f" -> {
                hasFormula = true;
                arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
                require(
                        arrayFormulas <= MOST_ARRAY_FORMULAS,
                        "a sheet has more than " + MOST_ARRAY_FORMULAS + " array formulas; paste them as values");
            }
            case "si" -> strings++;
            case "styleSheet" -> styled = true;
            default -> {}
        }
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new BadInput(file.name(), 0, otherwise);
        }
    }

    /** Counts what really comes out, since the sizes that a zip file states can be false. */
    private final class SizeLimitStream extends ProxyInputStream {
        SizeLimitStream(InputStream in) {
            super(in);
        }

        @Override
        protected void afterRead(int count) {
            expanded += Math.max(0, count);
            sinceLastTag += Math.max(0, count);
            require(sinceLastTag <= LONGEST_TEXT, "the workbook holds a text of more than 1 MiB");
            require(
                    expanded <= Math.min(MOST_BYTES, ALWAYS_ALLOWED + MOST_EXPANSION * file.size()),
                    "the workbook expands to more than 100 times its size or 2 GiB; save the sheet as CSV");
        }
    }
}
