package io.congruence.formats.tabular;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Goes through an xlsx workbook in bounded memory, and refuses what would make fastexcel take memory or time without bound.
 * On the way it notes what fastexcel does not report.
 */
final class WorkbookGuard {
    /** The most that a workbook may grow when unzipped, as a multiple of its size. Real ones grow 5 to 30 times. */
    private static final int MOST_EXPANSION = 100;

    private static final long ALWAYS_ALLOWED = 10L << 20;
    private static final long MOST_BYTES = 2L << 30;
    private static final long MOST_SHARED_TEXT = 200_000_000;
    private static final int MOST_MERGED = 100 * MergedCells.MOST_PER_SHEET;
    private static final int MOST_SHEETS = 10_000;
    private static final int LONGEST_TEXT = 1 << 20;

    /** Limited because fastexcel compares every cell with every array formula of its sheet. */
    private static final int MOST_ARRAY_FORMULAS = 2000;

    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private static final Pattern RANGE = Pattern.compile(ADDRESS + ":" + ADDRESS);

    private final InputFile file;
    private final Set<String> strictParts = new HashSet<>();

    /** By the part's name in lower case, as a zip file's names are compared without case. */
    private final Map<String, List<MergedCells>> merged = new HashMap<>();

    /** The part that each id in the list of sheets stands for. */
    private final Map<String, String> sheetParts = new HashMap<>();

    private int mergedCount;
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

    /** Charts and other parts have elements with the same names as a sheet's values and formulas. */
    private boolean inSheet;

    private WorkbookGuard(InputFile file) {
        this.file = file;
    }

    /**
     * What fastexcel needs to be told, or does not report.
     *
     * @param uncalculated whether some formula was never calculated, which fastexcel takes for an empty text
     * @param strictParts the parts that need {@link StrictParts}
     * @param merged by the id of the sheet
     */
    record Findings(
            boolean styled, boolean uncalculated, Set<String> strictParts, Map<String, List<MergedCells>> merged) {}

    static Findings check(InputFile file, byte[] bytes) throws IOException, XMLStreamException {
        WorkbookGuard guard = new WorkbookGuard(file);
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            guard.require(
                    zip.getEntry("[Content_Types].xml") != null && zip.getEntry("xl/workbook.bin") == null,
                    "this is not an xlsx or xls workbook; save it as xlsx or CSV");
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = guard.new SizeLimitStream(zip.getInputStream(entry))) {
                    if (entry.getName().matches("(?is).*\\.(xml|rels)")) {
                        guard.walk(entry.getName(), in);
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
        Map<String, List<MergedCells>> merged = new HashMap<>();
        guard.sheetParts.forEach((id, part) -> merged.put(id, guard.merged.getOrDefault(part, List.of())));
        return new Findings(guard.styled, guard.uncalculated, guard.strictParts, merged);
    }

    /** Limits a workbook's shared texts, of which each takes about 50 bytes beside its characters. */
    static void limitSharedText(InputFile file, long characters, long texts) {
        if (characters + 50 * texts > MOST_SHARED_TEXT) {
            throw new BadInput(file.name(), 0, "the workbook holds too much text; save the sheet as CSV");
        }
    }

    private void walk(String part, InputStream in) throws XMLStreamException {
        XMLStreamReader xml = Xml.inputs(new InputFactoryImpl()).createXMLStreamReader(in);
        String root = "";

        type = "";
        hasFormula = false;
        inSheet = false;
        arrayFormulas = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            require(event != XMLStreamConstants.DTD, "the workbook declares XML entities, which are never resolved");
            if (event == XMLStreamConstants.CHARACTERS && root.equals("sst")) {
                sharedText += xml.getTextLength();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                sinceLastTag = 0;
                root = root.isEmpty() ? xml.getLocalName() : root;
                if (inSheet) {
                    startInSheet(part, xml);
                } else {
                    start(part, xml);
                }
            }
            limitSharedText(file, sharedText, strings);
        }
    }

    private void start(String part, XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "sheetData" -> inSheet = true;
            case "si" -> strings++;
            case "styleSheet" -> styled = true;
            case "sheet" -> {
                if (xml.getAttributeValue(StrictParts.STRICT_IDS, "id") != null) {
                    strictParts.add(part);
                }
            }
            case "Relationship" -> {
                String target = String.valueOf(xml.getAttributeValue(null, "Target"));
                if (String.valueOf(xml.getAttributeValue(null, "Type")).endsWith("/worksheet")
                        && sheetParts.size() < MOST_SHEETS) {
                    String folder = part.substring(0, Math.max(0, part.indexOf("_rels")));
                    sheetParts.put(
                            String.valueOf(xml.getAttributeValue(null, "Id")),
                            (target.startsWith("/") ? target.substring(1) : folder + target).toLowerCase(Locale.ROOT));
                }
            }
            default -> {}
        }
    }

    private void merge(String part, String range) {
        List<MergedCells> blocks = merged.computeIfAbsent(part.toLowerCase(Locale.ROOT), unused -> new ArrayList<>());
        if (RANGE.matcher(range).matches()
                && blocks.size() < MergedCells.MOST_PER_SHEET
                && mergedCount++ < MOST_MERGED) {
            CellRangeAddress block = CellRangeAddress.valueOf(range);
            blocks.add(new MergedCells(
                    block.getFirstRow() + 1, block.getLastRow() + 1, block.getFirstColumn(), block.getLastColumn()));
        }
    }

    private void startInSheet(String part, XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "c" -> {
                String address = xml.getAttributeValue(null, "r");
                require(
                        address == null || ADDRESS.matcher(address).matches(),
                        "the workbook is damaged: a cell lies outside any sheet");
                type = String.valueOf(xml.getAttributeValue(null, "t"));
                hasFormula = false;
                if (type.equals("d")) {
                    strictParts.add(part);
                }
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
            case "mergeCell" -> merge(part, String.valueOf(xml.getAttributeValue(null, "ref")));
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
