package dev.atomport.cli.translate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.atomport.ProjectShader;
import dev.atomport.Reflection;
import dev.atomport.Translation;
import dev.atomport.cli.output.JsonText;
import dev.atomport.cli.usage.Flag;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The document that {@code --reflect} writes: what the host needs to know of each port. */
final class ReflectionJson {
    private static final int VERSION = 1;

    private final ArrayNode shaders = JsonText.object().arrayNode();

    /** The target is null for standard output. */
    void add(ProjectShader shader, @Nullable Path target, Translation port) {
        Reflection reflection = port.reflection().orElseThrow();
        ObjectNode node = shaders.addObject().put("source", shader.file().name().replace(File.separatorChar, '/'));
        shader.options().entry().ifPresent(entry -> node.put("entry", entry));
        if (target != null) {
            node.put("port", target.toString().replace(File.separatorChar, '/'));
        }
        node.put("language", Flag.spelling(port.language())).put("stage", Flag.spelling(reflection.stage()));
        if (!reflection.groupSize().isEmpty()) {
            ArrayNode size = node.putArray("groupSize");
            reflection.groupSize().forEach(size::add);
        }
        ArrayNode resources = node.putArray("resources");
        for (Reflection.Resource resource : reflection.resources()) {
            describe(resources.addObject(), resource);
        }
        ArrayNode renames = node.putArray("renames");
        for (Reflection.Rename rename : reflection.renames()) {
            renames.addObject().put("from", rename.from()).put("to", rename.to());
        }
    }

    private static void describe(ObjectNode node, Reflection.Resource resource) {
        node.put("name", resource.name()).put("kind", resource.kind());
        node.put("set", resource.set()).put("binding", resource.binding()).put("count", resource.count());
        if (resource.counterBinding() >= 0) {
            node.put("counterBinding", resource.counterBinding());
        }
        resource.register()
                .ifPresent(register -> node.put("register", "" + register.registerClass() + register.number())
                        .put("space", register.space()));
        putMembers(node, resource.members());
    }

    private static void putMembers(ObjectNode holder, List<Reflection.Member> members) {
        for (Reflection.Member member : members) {
            ObjectNode node = holder.withArrayProperty("members").addObject();
            node.put("name", member.name())
                    .put("type", member.type())
                    .put("offset", member.offset())
                    .put("size", member.size());
            if (member.stride() > 0) {
                node.put("stride", member.stride());
            }
            putMembers(node, member.members());
        }
    }

    byte[] bytes(KeptPorts kept, String earlier) {
        ObjectNode document = JsonText.object().put("version", VERSION);
        document.putArray("shaders")
                .addAll(kept.merge(
                        shaders.valueStream().toList(),
                        entriesOf(earlier),
                        entry -> entry.path("source").textValue(),
                        entry -> entry.path("port").textValue()));
        return JsonText.of(document);
    }

    private static List<JsonNode> entriesOf(String text) {
        try {
            JsonNode document = text.isEmpty() ? JsonText.object() : new ObjectMapper().readTree(text);
            return document.path("version").intValue() == VERSION
                    ? document.path("shaders").valueStream().toList()
                    : List.of();
        } catch (JsonProcessingException e) {
            return List.of();
        }
    }
}
