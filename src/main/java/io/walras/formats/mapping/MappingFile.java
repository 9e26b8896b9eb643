package io.walras.formats.mapping;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.walras.formats.input.Encoding;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** A mapping as JSON. Nothing in it is passed over: an entry that is not known is an error. */
public final class MappingFile {
    public static final String NAME = "mapping.json";
    public static final int LONGEST = 1_000_000;

    private static final String VERSION_KEY = "version";
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = mapper();

    private MappingFile() {}

    private static ObjectMapper mapper() {
        JsonMapper.Builder builder = JsonMapper.builder()
                .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                        DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
                        DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        for (Class<?> type : List.of(String.class, List.class, Map.class)) {
            builder.withConfigOverride(
                    type,
                    override -> override.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL)));
        }
        return builder.build();
    }

    public static ImportMapping read(InputFile file) {
        ImportContext.checkBytes(Cell.of(file.name()), file.size(), LONGEST, "in a mapping");
        try (Reader text = Encoding.open(file, Encoding.of(file, new ImportContext()))) {
            return parse(IOUtils.toString(text));
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    public static ImportMapping parse(String text) {
        try {
            if (!(JSON.readTree(text) instanceof ObjectNode root)
                    || !root.path(VERSION_KEY).isInt()) {
                throw ImportMapping.refusal(
                        "", "This is not a mapping. One starts with {\"version\": " + VERSION + ".");
            }
            int version = root.remove(VERSION_KEY).intValue();
            if (version != VERSION) {
                throw ImportMapping.refusal(
                        VERSION_KEY,
                        "This Walras reads version " + VERSION + ", not " + version + ". Use a later release.");
            }
            return JSON.treeToValue(root, ImportMapping.class);
        } catch (JsonMappingException misfit) {
            throw ImportMapping.refusal(path(misfit), explain(misfit));
        } catch (JsonProcessingException broken) {
            throw ImportMapping.refusal(
                    broken.getLocation() == null
                            ? ""
                            : "line " + broken.getLocation().getLineNr(),
                    "This is not valid JSON. Check its quotation marks, commas and brackets, and that no entry stands twice.");
        }
    }

    private static String path(JsonMappingException misfit) {
        return misfit.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    private static String explain(JsonMappingException misfit) {
        if (misfit instanceof UnrecognizedPropertyException unknown) {
            List<String> known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList();
            return "This entry is not known. "
                    + Names.suggest(unknown.getPropertyName(), known, "Use one of " + String.join(", ", known) + ".");
        }
        if (misfit instanceof InvalidFormatException wrong
                && wrong.getTargetType().isEnum()) {
            return Names.quote(String.valueOf(wrong.getValue())) + " is not known. Use one of "
                    + Stream.of(wrong.getTargetType().getEnumConstants())
                            .map(choice -> JSON.convertValue(choice, String.class))
                            .filter(word -> !word.isEmpty())
                            .collect(Collectors.joining(", "))
                    + ".";
        }
        return "This entry holds the wrong kind of value. Compare it with a mapping that Walras wrote.";
    }

    public static String write(ImportMapping mapping) {
        ObjectNode root = JSON.createObjectNode().put(VERSION_KEY, VERSION);
        root.setAll(JSON.<ObjectNode>valueToTree(mapping));
        prune(root);
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return JSON.writer(layout).writeValueAsString(root) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes out the entries that say nothing. */
    private static void prune(JsonNode node) {
        node.forEach(MappingFile::prune);
        if (node instanceof ObjectNode entries) {
            entries.removeIf(value -> value.isContainerNode()
                    ? value.isEmpty()
                    : value.isNull() || value.asText().isEmpty() || (value.isBoolean() && !value.booleanValue()));
        }
    }
}
