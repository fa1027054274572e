package dev.atomport.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.atomport.cli.output.JsonText;
import dev.atomport.cli.usage.Flag;
import java.util.List;
import java.util.Map;

/** The JSON Schema of atomport.json, version 2. It is made from the flags, as the reader is, so it knows them all. */
public final class ConfigurationSchema {
    private ConfigurationSchema() {}

    /** For the flags of each command. */
    public static byte[] of(Map<String, List<Flag>> commands) {
        ObjectNode schema = JsonText.object()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "atomport.json, version " + ProjectConfiguration.VERSION);
        ObjectNode fields = record(schema, "version");
        typed(fields.putObject("$schema"), "string");
        fields.putObject("version").put("const", ProjectConfiguration.VERSION);
        typed(oneOrMany(described(fields, "inputs", "the files and directories of a run that names none")), "string");
        options(
                described(fields, "options", "flags for every command that takes them"),
                commands.values().stream().flatMap(List::stream).toList());
        commands.forEach((name, flags) -> options(described(fields, name, "flags for '" + name + "' alone"), flags));
        rule(many(described(fields, "shaders", "rules, of which all that match a file apply, in order")));
        return JsonText.of(schema);
    }

    private static void rule(ObjectNode rule) {
        ObjectNode fields = record(rule, "files");
        typed(oneOrMany(described(fields, "files", "files, directories or patterns")), "string");
        typed(described(fields, "skip", "leave the file out when a directory is searched"), "boolean");
        ArrayNode entry = many(described(fields, "entries", "entry points, each ported by itself"))
                .putArray("anyOf");
        typed(entry.addObject(), "string");
        ObjectNode staged = record(entry.addObject(), "name", "stage");
        typed(staged.putObject("name"), "string");
        value(staged.putObject("stage"), ShaderFlags.STAGE);
        value(fields.putObject("stage"), ShaderFlags.STAGE);
        typed(map(described(fields, "defines", "macros and their values")), "string", "integer");
        typed(many(fields.putObject("includeDirectories")), "string");
        ObjectNode place = record(map(described(fields, "bindings", "places of resources, by name")), "binding");
        typed(place.putObject("set"), "integer").put("minimum", 0);
        typed(place.putObject("binding"), "integer").put("minimum", 0);
        typed(many(described(fields, "flags", "words of a command line")), "string", "integer");
        options(described(fields, "options", "flags for these files"), OptionFields.perShader());
        ObjectNode permutation =
                record(many(described(fields, "permutations", "the ways in which these files are compiled")));
        typed(permutation.putObject("entry"), "string");
        value(permutation.putObject("stage"), ShaderFlags.STAGE);
        ObjectNode macros =
                described(permutation, "defines", "a list gives a permutation for each value; null is undefined");
        typed(oneOrMany(map(macros)), "string", "integer", "null");
    }

    private static void options(ObjectNode options, List<Flag> flags) {
        ObjectNode fields = record(options);
        OptionFields.byField(flags).forEach((name, flag) -> {
            String values = String.join(" ", flag.valueNames());
            if (values.isEmpty()) {
                typed(described(fields, name, flag.description()), "boolean");
            } else {
                value(oneOrMany(described(fields, name, values + ": " + flag.description())), flag);
            }
        });
    }

    private static void value(ObjectNode node, Flag flag) {
        if (flag.choices().isEmpty()) {
            typed(node, "string", "integer");
            return;
        }
        ArrayNode choices = node.putArray("enum");
        for (String choice : flag.choices()) {
            choices.add(choice);
            if (choice.matches("\\d{1,9}")) {
                choices.add(Integer.parseInt(choice));
            }
        }
    }

    private static ObjectNode described(ObjectNode fields, String name, String description) {
        return fields.putObject(name).put("description", description);
    }

    private static ObjectNode typed(ObjectNode node, String... types) {
        if (types.length == 1) {
            return node.put("type", types[0]);
        }
        List.of(types).forEach(node.putArray("type")::add);
        return node;
    }

    // Each of these makes a node of some shape, and returns the node for what is in it.

    private static ObjectNode record(ObjectNode node, String... required) {
        typed(node, "object").put("additionalProperties", false);
        List.of(required).forEach(node.putArray("required")::add);
        return node.putObject("properties");
    }

    private static ObjectNode map(ObjectNode node) {
        return typed(node, "object").putObject("additionalProperties");
    }

    private static ObjectNode many(ObjectNode node) {
        return typed(node, "array").putObject("items");
    }

    private static ObjectNode oneOrMany(ObjectNode node) {
        ArrayNode forms = node.putArray("anyOf");
        ObjectNode one = forms.addObject();
        typed(forms.addObject(), "array").set("items", one);
        return one;
    }
}
