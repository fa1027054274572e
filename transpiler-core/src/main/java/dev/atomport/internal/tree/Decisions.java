package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One module's view of its project's plan: what earlier modules decided about the declarations that it shares with them,
 * and what it decides itself. A declaration is known by its place and name, since each module has symbols of its own. A
 * module never reads back its own decisions, so one that is alone decides everything afresh.
 */
public final class Decisions {
    private final Map<String, Object> earlier;
    private final Map<String, Object> own = new HashMap<>();

    /** For a module that shares nothing. */
    public Decisions() {
        this(Map.of());
    }

    public Decisions(Map<String, Object> earlier) {
        this.earlier = earlier;
    }

    public Map<String, Object> own() {
        return own;
    }

    /** The set, number and counter that a resource already has. */
    public @Nullable Binding bindingOf(Variable resource) {
        return (Binding) earlier.get(key("binding", resource.origin(), resource.name()));
    }

    public void bind(Variable resource, int set, int number, int counter) {
        own.put(
                key("binding", resource.origin(), resource.name()),
                Binding.UNSTATED.at(set, number).withCounter(counter));
    }

    /** How a global name is already spelled. */
    public @Nullable String spellingOf(Origin origin, String name) {
        return (String) earlier.get(key("name", origin, name));
    }

    /** Whether this module or an earlier one uses a declaration in a way that bears on how it is stored. */
    public boolean isUsed(String way, Origin origin, String name, boolean here) {
        if (here) {
            own.put(key(way, origin, name), true);
        }
        return here || (!earlier.isEmpty() && earlier.containsKey(key(way, origin, name)));
    }

    public void spell(Origin origin, String name, String spelling) {
        agree("name", origin, name, spelling);
    }

    /** Records how each struct and resource of a lowered module is declared. */
    public void declare(Shader lowered) {
        for (Decl declaration : lowered.declarations()) {
            if (declaration instanceof Decl.Struct struct) {
                agree("layout", struct.type().origin(), struct.type().name(), layoutOf(struct.type()));
            } else if (declaration instanceof Decl.Resource resource) {
                Variable variable = resource.variable();
                String layout = variable.type() + " " + new TreeSet<>(variable.qualifiers());
                agree(
                        "layout",
                        variable.origin(),
                        variable.name(),
                        layout + layoutOf(Types.innermost(variable.type())));
            }
        }
    }

    private static String layoutOf(Type type) {
        StringJoiner layout = new StringJoiner(" ", "{", "}");
        if (type instanceof StructType struct) {
            struct.fields().forEach(field -> layout.add(field.type() + " " + field.offset() + " " + field.order()));
        } else if (type instanceof BufferType buffer) {
            layout.add(buffer.kind() + " " + buffer.packing() + " " + buffer.order() + layoutOf(buffer.content()));
        } else if (type instanceof TextureType image) {
            layout.add(image.format() + " " + image.shadow());
        }
        return layout.toString();
    }

    /** An earlier port cannot be changed any more, so a module that needs something else is refused. */
    private void agree(String subject, Origin origin, String name, String decision) {
        String key = key(subject, origin, name);
        if (!decision.equals(earlier.getOrDefault(key, decision))) {
            throw ModuleProblem.PROJECT_DISAGREES.refuse(origin, subject, name);
        }
        own.put(key, decision);
    }

    private static String key(String subject, Origin origin, String name) {
        Span site = origin.first().site();
        return subject + " " + name + " " + site.offset() + " "
                + site.file().source().name();
    }
}
