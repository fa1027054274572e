package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.syntax.NameSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a namespace, struct, template instance or block. A value and a type may share a name. */
public final class HlslScope {
    private final @Nullable HlslScope parent;
    private final Map<String, Entity> values = new HashMap<>();
    private final Map<String, Entity> types = new HashMap<>();
    private final List<HlslScope> imports = new ArrayList<>(0);
    private final List<HlslScope> bases = new ArrayList<>(0);

    private boolean function;
    private @Nullable String struct;
    private boolean template;

    public HlslScope(@Nullable HlslScope parent) {
        this.parent = parent;
    }

    public @Nullable HlslScope parent() {
        return parent;
    }

    public void bindValue(String name, Entity entity) {
        values.put(name, entity);
    }

    public void bindType(String name, Entity entity) {
        types.put(name, entity);
    }

    /** What this very scope declares. */
    public @Nullable Entity own(String name, boolean typesOnly) {
        Entity value = typesOnly ? null : values.get(name);
        return value != null ? value : types.get(name);
    }

    public boolean hasValue(String name) {
        return values.containsKey(name);
    }

    /** This scope's own functions of a name, to be added to. */
    public List<Overload> overloads(NameSyntax written) {
        String name = written.text();
        if (values.get(name) instanceof Entity.Functions functions) {
            if (functions.overloads().size() >= Limits.OVERLOADS) {
                throw HlslCheckProblem.TOO_MANY.refuse(
                        written.origin(), Limits.OVERLOADS, "functions named '" + name + "'");
            }
            return functions.overloads();
        }
        List<Overload> overloads = new ArrayList<>(1);
        values.put(name, new Entity.Functions(overloads));
        return overloads;
    }

    /** {@code using namespace}. */
    public void use(HlslScope namespace) {
        if (!imports.contains(namespace)) {
            imports.add(namespace);
        }
    }

    public void inherit(HlslScope base) {
        bases.add(base);
    }

    /** What {@code scope::name} means. */
    public @Nullable Entity member(String name, boolean typesOnly) {
        Entity found = own(name, typesOnly);
        for (int i = 0; found == null && i < bases.size(); i++) {
            found = bases.get(i).member(name, typesOnly);
        }
        if (!imports.isEmpty()) {
            List<HlslScope> reached = new ArrayList<>(imports);
            Set<HlslScope> seen = new HashSet<>(imports);
            for (int i = 0; i < reached.size(); i++) {
                found = merge(found, reached.get(i).own(name, typesOnly));
                for (HlslScope further : reached.get(i).imports) {
                    if (seen.add(further)) {
                        reached.add(further);
                    }
                }
            }
        }
        return found;
    }

    /** What a plain name means here. Functions that were merely imported do not hide those further out. */
    public @Nullable Entity find(String name, boolean typesOnly) {
        Entity found = null;
        for (HlslScope at = this; at != null; at = at.parent) {
            found = merge(found, at.member(name, typesOnly));
            if (found != null && !(found instanceof Entity.Functions && at.importsRatherThanDeclares(name))) {
                break;
            }
        }
        return found;
    }

    /** Marks this as the scope of a struct's members. */
    public void beginStruct(String name) {
        struct = name;
    }

    /** What a function that is declared here without an object is called outside: a static method keeps its struct's name. */
    public String outerName(String function) {
        return struct == null ? function : struct + "_" + function;
    }

    /** Whether a plain name means a member of a struct here. */
    public boolean isMember(String name) {
        return member(name, false) != null ? struct != null : parent != null && parent.isMember(name);
    }

    /** Marks this as the scope of a template's parameters. */
    public void beginTemplate() {
        template = true;
    }

    public boolean isTemplateParameter(String name) {
        return own(name, false) != null ? template : parent != null && parent.isTemplateParameter(name);
    }

    /** Marks this as the scope of a function's parameters. */
    public void beginFunction() {
        function = true;
    }

    /** Whether a name is declared outside the innermost function. */
    public boolean isOutsideFunction(String name) {
        HlslScope at = this;
        while (at != null && !at.hasValue(name)) {
            if (at.function) {
                return true;
            }
            at = at.parent;
        }
        return false;
    }

    private boolean importsRatherThanDeclares(String name) {
        return bases.isEmpty() && !values.containsKey(name);
    }

    /** The first meaning, or the overloads of both. */
    public static @Nullable Entity merge(@Nullable Entity first, @Nullable Entity second) {
        if (first instanceof Entity.Functions a && second instanceof Entity.Functions b) {
            Set<Overload> all = new LinkedHashSet<>(a.overloads());
            all.addAll(b.overloads());
            return new Entity.Functions(List.copyOf(all));
        }
        return first != null ? first : second;
    }
}
