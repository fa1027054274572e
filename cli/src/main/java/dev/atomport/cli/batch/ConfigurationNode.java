package dev.atomport.cli.batch;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.atomport.AtomportException;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value of a configuration file that knows its place, such as {@code shaders[2].stage}, for when it is wrong. */
record ConfigurationNode(String file, String place, JsonNode value) {
    static ConfigurationNode parse(String name, String text) {
        return new ConfigurationNode(name, "", tree(name, text));
    }

    private static JsonNode tree(String name, String text) {
        try {
            return JsonTrees.read(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? name : name + ":" + at.getLineNr() + ":" + at.getColumnNr();
            String reason = e.getOriginalMessage();
            int detail = reason.contains(": enable `") ? reason.indexOf(": enable `") : reason.indexOf(" (");
            boolean internal = detail > 0 && (reason.contains("[Source:") || reason.matches("(?s).*`\\w.*"));
            throw CommandFailure.usage(
                    place + ": not valid JSON: " + (internal ? reason.substring(0, detail) : reason));
        }
    }

    AtomportException wrong(String problem) {
        return CommandFailure.usage(file + ": " + (place.isEmpty() ? "the file" : place) + " " + problem);
    }

    boolean isObject() {
        return value.isObject();
    }

    boolean isNull() {
        return value.isNull();
    }

    boolean has(String field) {
        return value.has(field);
    }

    ConfigurationNode required(String field) {
        ConfigurationNode found = fields().get(field);
        if (found == null) {
            throw wrong("needs a field \"" + field + "\"");
        }
        return found;
    }

    void allowOnly(List<String> known) {
        for (String field : fields().keySet()) {
            if (!known.contains(field)) {
                throw wrong("has an unknown field \"" + field + "\"" + Suggestions.forWord(field, known));
            }
        }
    }

    /** The members of an optional object. */
    Map<String, ConfigurationNode> fieldsOf(String field) {
        return has(field) ? required(field).fields() : Map.of();
    }

    /** The elements of an optional array. */
    List<ConfigurationNode> elementsOf(String field) {
        return has(field) ? required(field).elements() : List.of();
    }

    List<ConfigurationNode> elementsOrSelf() {
        return value.isArray() ? elements() : List.of(this);
    }

    List<ConfigurationNode> elements() {
        expect(value.isArray(), "an array");
        List<ConfigurationNode> elements = new ArrayList<>();
        for (JsonNode element : value) {
            elements.add(new ConfigurationNode(file, place + "[" + elements.size() + "]", element));
        }
        return elements;
    }

    String text() {
        expect(value.isTextual(), "a string");
        return value.textValue();
    }

    /** A fraction is refused, since JSON does not keep its spelling and {@code 1.0} is not {@code 1} in a shader. */
    String textOrNumber() {
        expect(value.isTextual() || value.isIntegralNumber(), "a string or a whole number");
        return value.asText();
    }

    int number() {
        expect(value.isInt() && value.intValue() >= 0, "a whole number, 0 or more");
        return value.intValue();
    }

    boolean truth() {
        expect(value.isBoolean(), "true or false");
        return value.booleanValue();
    }

    private Map<String, ConfigurationNode> fields() {
        expect(value.isObject(), "an object");
        Map<String, ConfigurationNode> fields = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            String inner = place.isEmpty() ? field.getKey() : place + "." + field.getKey();
            fields.put(field.getKey(), new ConfigurationNode(file, inner, field.getValue()));
        }
        return fields;
    }

    private void expect(boolean holds, String kind) {
        if (!holds) {
            throw wrong("must be " + kind + (value.isValueNode() ? ", not " + value : ""));
        }
    }
}
