package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.stages.RayStructs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Defines structs, and remembers of each what the tree does not: its members by name, its bases and its bit fields. */
public final class StructDefinitions {
    private final HlslUnit unit;
    private final IdentityHashMap<StructType, StructMembers> structs = new IdentityHashMap<>();
    private final IdentityHashMap<HlslScope, StructBuilder> unfinished = new IdentityHashMap<>();
    private final Map<String, HlslScope> enums = new HashMap<>();
    private final Set<ScalarSubtype> unsignedEnums = new HashSet<>();
    private final Map<String, StructType> predeclared = new HashMap<>();

    public StructDefinitions(HlslUnit unit) {
        this.unit = unit;
    }

    /** Defines a struct in a scope. If that fails, its name is left unusable and the refusal is passed on. */
    public HlslType define(DeclSyntax.Struct syntax, HlslScope scope, String fallbackName, Origin whole) {
        String name = syntax.name() == null ? fallbackName : syntax.name().text();
        if (syntax.members() == null) {
            unit.functions.awaitStruct(name);
            return HlslType.of(Type.VOID); // a forward declaration, which declares no variable
        } else if (syntax.name() != null && scope.own(name, true) instanceof Entity.TypeName) {
            unit.diagnostics.report(HlslCheckProblem.REDEFINITION, syntax.name().origin(), name);
        }
        return define(syntax, scope, name, whole, false, entity -> {
            if (syntax.name() != null) {
                scope.bindType(name, entity);
            }
        });
    }

    /** Defines a struct, and says what its name means at each stage: as soon as its fields are known, it is a type. */
    public HlslType define(
            DeclSyntax.Struct syntax,
            HlslScope scope,
            String name,
            Origin whole,
            boolean onDemand,
            Consumer<Entity> named) {
        Origin origin = syntax.name() == null
                ? syntax.origin().derived()
                : syntax.name().last().origin();
        named.accept(new Entity.Unusable(HlslCheckProblem.BAD_TYPE.at(origin, "a struct cannot hold itself"), false));
        StructBuilder builder = new StructBuilder(unit, syntax, scope, name);
        StructType struct;
        unfinished.put(builder.members(), builder);
        if (!onDemand) {
            builder.members().bindType(name, new Entity.Namespace(builder.members()));
        }
        try {
            struct = builder.buildFields(origin);
            structs.put(struct, builder.finish(struct));
        } catch (Refusal refusal) {
            named.accept(new Entity.Unusable(refusal.diagnostic(), false));
            unit.output.add(new Decl.Refused(
                    new StructType(name, List.of(), origin, origin), List.of(refusal.diagnostic()), whole));
            throw refusal;
        } finally {
            unfinished.remove(builder.members());
        }
        unit.output.add(new Decl.Struct(struct, whole));
        named.accept(new Entity.TypeName(HlslType.of(struct)));
        unit.functions.structDefined(name);
        StructBuilder outer = unfinished.get(scope);
        if (outer == null) {
            builder.addMethods(struct, onDemand);
        } else {
            outer.whenFinished(() -> builder.addMethods(struct, onDemand));
        }
        return HlslType.of(struct);
    }

    /** One of the {@link RayStructs}, plain structs that shaders also use without tracing rays. */
    public StructType predeclared(String name, Origin use) {
        StructType struct = predeclared.get(name);
        if (struct == null) {
            struct = Objects.requireNonNull(RayStructs.named(name, use));
            HlslScope scope = new HlslScope(unit.globalScope);
            List<Entity.InstanceField> declared = new ArrayList<>();
            for (Field field : struct.fields()) {
                declared.add(new Entity.InstanceField(struct, declared.size(), HlslType.of(field.type()), null));
                scope.bindValue(field.name(), declared.get(declared.size() - 1));
            }
            structs.put(struct, new StructMembers(scope, declared, 0, Types.components(struct), 0));
            predeclared.put(name, struct);
            unit.output.add(new Decl.Struct(struct, use.derived()));
        }
        return struct;
    }

    /** The key that sets an enum's values apart from other integers. */
    String registerEnum(String name, HlslScope members) {
        String key = name + ScalarSubtype.ENUM_MARK + enums.size();
        enums.put(key, members);
        return key;
    }

    /** Notes a plain enum without negative values. It computes as an int, but a bit field of it has no sign. */
    void markUnsigned(HlslType enumeration) {
        unsignedEnums.add(enumeration.subtype());
    }

    boolean isUnsignedEnum(HlslType type) {
        return unsignedEnums.contains(type.subtype());
    }

    /** The members of a struct or enum; null for any other type. */
    public @Nullable HlslScope membersOf(HlslType type) {
        return type.type() instanceof StructType struct
                ? membersOf(struct)
                : enums.get(type.subtype().nominal());
    }

    public HlslScope membersOf(StructType struct) {
        return of(struct).scope();
    }

    /** Makes a built-in struct known that counts as one value and has no members to name. */
    public void defineOpaque(StructType struct) {
        structs.put(struct, new StructMembers(new HlslScope(unit.globalScope), List.of(), 0, 1, 0));
    }

    /** The scope that a struct was declared in. */
    public HlslScope homeOf(StructType struct) {
        return Objects.requireNonNull(membersOf(struct).parent());
    }

    /** Its bases and fields in order, with one entry for each bit field. */
    public List<Entity.InstanceField> fieldsOf(StructType struct) {
        return of(struct).fields();
    }

    public List<Entity.InstanceField> basesOf(StructType struct) {
        return fieldsOf(struct).subList(0, of(struct).bases());
    }

    /** Whether a struct is another, or inherits from it. */
    public boolean derives(StructType struct, StructType base) {
        if (struct.equals(base)) {
            return true;
        }
        for (Entity.InstanceField part : basesOf(struct)) {
            if (derives((StructType) part.type().type(), base)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasConversionOperator(StructType struct) {
        return membersOf(struct).member("operator", false) != null;
    }

    public boolean hasBitFields(Type type) {
        return Types.contains(
                type,
                part -> part instanceof StructType struct
                        && fieldsOf(struct).stream().anyMatch(field -> field.bits() != null));
    }

    /** How many values an initialiser list gives for a type. */
    public long slots(Type type) {
        if (type instanceof Type.Array array) {
            return Math.max(0, array.length()) * slots(array.element());
        }
        return type instanceof StructType struct ? of(struct).slots() : Types.components(type);
    }

    StructMembers of(StructType struct) {
        return Objects.requireNonNull(structs.get(struct));
    }
}
