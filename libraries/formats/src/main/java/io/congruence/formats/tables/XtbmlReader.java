package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.Xml;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import java.io.StringReader;
import java.math.BigDecimal;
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
    private String comments = "";
    private int elements;

    /** The table being read. */
    private String description = "";

    private int scalingFactor;
    private final List<String> axes = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();

    /** The least and the greatest key of the last axis, as written. */
    private String least = "";

    private String greatest = "";

    /** The open Axis elements. Only those of outer axes have a key. */
    private final Deque<Optional<Integer>> openAxes = new ArrayDeque<>();

    private XtbmlReader(InputFile file) {
        this.file = file;
    }

    static TableFile read(InputFile file) {
        XMLInputFactory factory = Xml.inputs(XMLInputFactory.newDefaultFactory());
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
        return new TableFile(file.name(), reader.name, reader.contentType, reader.comments, List.copyOf(reader.tables));
    }

    private void start(XMLStreamReader xml, int line) throws XMLStreamException {
        TableFile.requireRoom(file.name(), ++elements);
        if (openAxes.size() > 8) {
            throw new BadInput(file.name(), line, "the axes are nested too deeply");
        }
        String key = xml.getAttributeValue(null, "t");
        switch (xml.getLocalName()) {
            case "TableName" -> name = xml.getElementText().strip();
            case "ContentType" -> contentType = xml.getElementText().strip();
            case "Comments" -> comments = xml.getElementText().strip();
            case "MinScaleValue" -> least = xml.getElementText().strip();
            case "MaxScaleValue" -> greatest = xml.getElementText().strip();
            case "TableDescription" -> description = xml.getElementText().strip();
            case "ScalingFactor" ->
                scalingFactor =
                        TableFile.key(file.name(), line, xml.getElementText().strip());
            case "AxisName" -> axes.add(xml.getElementText().strip());
            case "Axis" ->
                openAxes.addLast(Optional.ofNullable(key).map(text -> TableFile.key(file.name(), line, text.strip())));
            case "Y" -> {
                List<Integer> keys = new ArrayList<>();
                openAxes.forEach(outer -> outer.ifPresent(keys::add));
                keys.add(TableFile.key(file.name(), line, key == null ? "" : key.strip()));
                // An axis with a single key may be declared and left out of the values.
                if (keys.size() + 1 == axes.size() && !least.isEmpty() && least.equals(greatest)) {
                    keys.add(TableFile.key(file.name(), line, least));
                }
                String text = xml.getElementText().strip();
                if (!text.isEmpty()) {
                    BigDecimal value = Numbers.decimal(text)
                            .orElseThrow(
                                    () -> new BadInput(file.name(), line, Words.quoted(text) + " is not a number"));
                    cells.add(new Cell(List.copyOf(keys), value.doubleValue(), line));
                }
            }
            default -> {}
        }
    }

    private void end(String element) {
        if (element.equals("Axis")) {
            openAxes.removeLast();
        } else if (element.equals("Table")) {
            tables.add(new Table(description, List.copyOf(axes), scalingFactor, false, List.copyOf(cells)));
            axes.clear();
            cells.clear();
            scalingFactor = 0;
        }
    }
}
