package io.congruence.formats.yaml;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.yaml.Value.Origin;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns YAML text into {@link Value}s. No Java object is ever constructed from a tag. */
final class YamlParser {
    /** Bounds the expansion of YAML aliases, with which a short file could fill the memory. */
    private static final int MOST_VALUES = 200_000;

    private static final int DEEPEST = 30;

    private final String file;
    private final boolean hasLines;
    private final Problems problems;
    private int values;

    YamlParser(String file, boolean hasLines, Problems problems) {
        this.file = file;
        this.hasLines = hasLines;
        this.problems = problems;
    }

    Value parse(String text) {
        try {
            Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
            return root == null ? new Value.Nothing(new Origin(file, 0)) : convert(root, origin(root), 0);
        } catch (MarkedYAMLException e) {
            int line =
                    hasLines && e.getProblemMark() != null ? e.getProblemMark().getLine() + 1 : 0;
            String context = e.getContext() == null || e.getContextMark() == null || !hasLines
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw new BadInput(
                    file, line, "this is not valid YAML: " + advice(String.valueOf(e.getProblem())) + context);
        } catch (YAMLException e) {
            throw new BadInput(file, 0, "this is not valid YAML: " + e.getMessage());
        }
    }

    private static String advice(String problem) {
        if (problem.contains("(TAB)")) {
            return "there is a tab; use spaces";
        }
        return problem.contains("escape")
                ? "in double quotes a backslash starts an escape; write a path without them, or with /"
                : problem;
    }

    private Value convert(Node node, Origin origin, int depth) {
        if (++values > MOST_VALUES || depth > DEEPEST) {
            throw new BadInput(file, origin.line(), "the file expands to too many values, or nests them too deeply");
        }
        if (node instanceof SequenceNode sequence) {
            List<Value> items = new ArrayList<>();
            sequence.getValue().forEach(item -> items.add(convert(item, origin(item), depth + 1)));
            return new Value.Items(origin, items);
        }
        if (node instanceof MappingNode mapping) {
            Map<String, Value> entries = new LinkedHashMap<>();
            for (NodeTuple entry : mapping.getValue()) {
                Origin place = origin(entry.getKeyNode());
                if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                    throw new BadInput(file, place.line(), "a key must be a single word or number");
                }
                if (entries.putIfAbsent(key.getValue(), convert(entry.getValueNode(), place, depth + 1)) != null) {
                    problems.error(new Problem(file, place.line(), key.getValue(), "the key is repeated; keep one"));
                }
            }
            return new Value.Keys(origin, entries);
        }
        return node.getTag().equals(Tag.NULL)
                ? new Value.Nothing(origin)
                : new Value.Text(origin, ((ScalarNode) node).getValue());
    }

    private Origin origin(Node node) {
        return new Origin(file, hasLines ? node.getStartMark().getLine() + 1 : 0);
    }
}
