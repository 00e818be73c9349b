package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the XML in which the Society of Actuaries publishes its tables. Entities are never resolved. */
final class XtbmlReader {
    private final InputFile file;
    private final List<Table> tables = new ArrayList<>();
    private String name = "";
    private String contentType = "";

    /** The table being read. */
    private String description = "";

    private int scalingFactor;
    private final List<String> axes = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();

    /** The open Axis elements. Only those of outer axes have a key. */
    private final Deque<Optional<Integer>> openAxes = new ArrayDeque<>();

    private XtbmlReader(InputFile file) {
        this.file = file;
    }

    static TableFile read(InputFile file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XtbmlReader reader = new XtbmlReader(file);
        try {
            XMLStreamReader xml =
                    factory.createXMLStreamReader(new StringReader(file.text().stripLeading()));
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    reader.start(xml, xml.getLocation().getLineNumber());
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    reader.end(xml.getLocalName());
                }
            }
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new BadInput(file.name(), line, "this is not well-formed XTbML: " + cause);
        }
        return new TableFile(file.name(), reader.name, reader.contentType, List.copyOf(reader.tables));
    }

    private void start(XMLStreamReader xml, int line) throws XMLStreamException {
        String key = xml.getAttributeValue(null, "t");
        switch (xml.getLocalName()) {
            case "TableName" -> name = xml.getElementText().strip();
            case "ContentType" -> contentType = xml.getElementText().strip();
            case "TableDescription" -> description = xml.getElementText().strip();
            case "ScalingFactor" ->
                scalingFactor = TableFile.key(file, line, xml.getElementText().strip());
            case "AxisName" -> axes.add(xml.getElementText().strip());
            case "Axis" ->
                openAxes.addLast(Optional.ofNullable(key).map(text -> TableFile.key(file, line, text.strip())));
            case "Y" -> {
                List<Integer> keys = new ArrayList<>();
                openAxes.forEach(outer -> outer.ifPresent(keys::add));
                keys.add(TableFile.key(file, line, key == null ? "" : key.strip()));
                String text = xml.getElementText().strip();
                if (!text.isEmpty()) {
                    cells.add(TableFile.cell(file, line, keys, text));
                }
            }
            default -> {}
        }
    }

    private void end(String element) {
        if (element.equals("Axis")) {
            openAxes.removeLast();
        } else if (element.equals("Table")) {
            tables.add(new Table(description, List.copyOf(axes), scalingFactor, List.copyOf(cells)));
            axes.clear();
            cells.clear();
            scalingFactor = 0;
        }
    }
}
