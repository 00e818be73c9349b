package io.congruence.formats.tabular;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import io.congruence.formats.Xml;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Rewrites the two things of Strict Open XML that fastexcel does not know: the namespace of a sheet's id, and cells
 * that hold a date as ISO text. Some programs write such cells in ordinary workbooks too.
 */
final class StrictParts {
    static final String STRICT_IDS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL_IDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /**
     * An ISO date becomes a text that starts with this, a code that Unicode keeps out of all real text. A day number
     * would not do, because there is none before 1900.
     */
    static final String DATE_MARK = "\uFDD0";

    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(T.*|Z)?");

    private StrictParts() {}

    /** The workbook with the named parts rewritten, one element at a time. It must have passed {@link WorkbookGuard}. */
    static byte[] rewritten(byte[] workbook, Set<String> parts) throws IOException, XMLStreamException {
        if (parts.isEmpty()) {
            return workbook;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(workbook.length);
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                if (parts.contains(entry.getName())) {
                    out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                    try (InputStream part = in.getInputStream(entry)) {
                        copy(part, out);
                    }
                    out.closeArchiveEntry();
                } else {
                    out.addRawArchiveEntry(entry, in.getRawInputStream(entry));
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Elements lose their namespaces, which fastexcel does not look at. */
    private static void copy(InputStream from, OutputStream to) throws XMLStreamException {
        XMLStreamReader in = Xml.inputs(new InputFactoryImpl()).createXMLStreamReader(from);
        XMLStreamWriter out = new OutputFactoryImpl().createXMLStreamWriter(to, "UTF-8");
        boolean inDate = false;
        while (in.hasNext()) {
            switch (in.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    String name = in.getLocalName();
                    inDate = name.equals("c") ? "d".equals(in.getAttributeValue(null, "t")) : inDate;
                    out.writeStartElement(name);
                    copyAttributes(in, out, inDate && name.equals("c"));
                    if (inDate && name.equals("v")) {
                        String value = in.getElementText();
                        Matcher date = DATE.matcher(value.strip());
                        out.writeCharacters(date.matches() ? DATE_MARK + date.group(1) : value);
                        out.writeEndElement();
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> out.writeEndElement();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> out.writeCharacters(in.getText());
                default -> {}
            }
        }
        out.flush();
    }

    private static void copyAttributes(XMLStreamReader in, XMLStreamWriter out, boolean isDate)
            throws XMLStreamException {
        for (int i = 0; i < in.getAttributeCount(); i++) {
            String name = in.getAttributeLocalName(i);
            String namespace = Objects.requireNonNullElse(in.getAttributeNamespace(i), "");
            if (namespace.isEmpty()) {
                out.writeAttribute(name, isDate && name.equals("t") ? "str" : in.getAttributeValue(i));
            } else if (name.equals("id") && (namespace.equals(STRICT_IDS) || namespace.equals(USUAL_IDS))) {
                out.writeNamespace("r", USUAL_IDS);
                out.writeAttribute("r", USUAL_IDS, name, in.getAttributeValue(i));
            }
        }
    }
}
