package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslFunction;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.BitField;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds one struct. A base class becomes a leading field, as DXC lays it out; neighbouring bit fields share one field;
 * and methods and static members become functions and globals.
 */
final class StructBuilder {
    private final HlslUnit unit;
    private final HlslScope members;
    private final DeclSyntax.Struct syntax;
    private final String name;
    private final List<Field> fields = new ArrayList<>();
    private final List<Pending> pending = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private final Map<String, Integer> namesMade = new HashMap<>();
    /** The members that need the finished struct. */
    private final List<DeclSyntax> later = new ArrayList<>();

    /** What remains to be done for the structs inside this one, whose methods may use it. */
    private final List<Runnable> inner = new ArrayList<>();

    /** How many bits of the last field are taken, or -1 if it holds no bit fields. */
    private int usedBits = -1;

    private boolean hasAccessQualifiers;

    private int ancestors;

    private record Pending(
            String name, int index, HlslType type, @Nullable BitField bits) {}

    StructBuilder(HlslUnit unit, DeclSyntax.Struct syntax, HlslScope scope, String name) {
        this.unit = unit;
        this.syntax = syntax;
        this.name = name;
        this.members = new HlslScope(scope);
        members.beginStruct(name);
    }

    HlslScope members() {
        return members;
    }

    void whenFinished(Runnable work) {
        inner.add(work);
    }

    StructType buildFields(Origin origin) {
        for (NameSyntax base : syntax.bases()) {
            inherit(base);
        }
        Set<String> ownName =
                syntax.name() == null ? Set.of() : Set.of(syntax.name().text());
        Set<String> fieldNames = new HashSet<>();
        for (DeclSyntax member : Objects.requireNonNull(syntax.members())) {
            if (member instanceof DeclSyntax.Variables variables && holdsFields(variables)) {
                HlslType type = unit.types.resolve(variables, members);
                for (int i = 0; i < variables.declarators().size(); i++) {
                    NameSyntax field = variables.declarators().get(i).name();
                    if (!field.text().isEmpty() && !fieldNames.add(field.text())) {
                        throw HlslCheckProblem.REDEFINITION.refuse(field.origin(), field.text());
                    }
                    addField(variables, i, type);
                }
            } else if (isMethod(member) || (syntax.name() != null && needsWhole(member, ownName))) {
                later.add(member);
            } else {
                addOther(member);
            }
        }
        return new StructType(name, fields, origin, syntax.origin());
    }

    /** Makes the fields known by name. */
    StructMembers finish(StructType struct) {
        String excess = struct.excess();
        if (excess != null) {
            throw HlslCheckProblem.BAD_TYPE.refuse(struct.origin(), excess);
        }
        unit.checkedTokens.spend(fields.size(), struct.origin());
        HlslTypeResolver.requireModest(struct, struct.origin());
        List<Entity.InstanceField> declared = new ArrayList<>();
        long slots = 0;
        for (Pending field : pending) {
            Entity.InstanceField entity = new Entity.InstanceField(struct, field.index(), field.type(), field.bits());
            declared.add(entity);
            members.bindValue(field.name(), entity);
            slots += unit.structs.slots(field.type().type());
        }
        return new StructMembers(members, declared, syntax.bases().size(), slots, ancestors);
    }

    /** Whether a member names the struct itself, rather than another instance of its template. */
    private boolean needsWhole(DeclSyntax member, Set<String> ownName) {
        Origin where = member instanceof DeclSyntax.Variables variables
                        && variables.type().definition() == null
                ? variables.type().origin()
                : null;
        return where != null && unit.mentionsAny(where, ownName);
    }

    private static boolean holdsFields(DeclSyntax.Variables variables) {
        return !variables.type().has("static")
                && !variables.type().has("typedef")
                && !variables.declarators().isEmpty();
    }

    private static boolean isMethod(DeclSyntax member) {
        return member instanceof DeclSyntax.Function
                || (member instanceof DeclSyntax.Template template && isMethod(template.declaration()));
    }

    private void inherit(NameSyntax base) {
        HlslType type = unit.types.resolve(base, members);
        if (!(type.type() instanceof StructType struct)) {
            throw HlslCheckProblem.BAD_TYPE.refuse(base.origin(), "a struct cannot inherit from " + type.type());
        }
        ancestors += unit.structs.of(struct).ancestors() + 1;
        if (ancestors > Limits.ANCESTORS) {
            throw HlslCheckProblem.TOO_MANY.refuse(base.origin(), Limits.ANCESTORS, "bases of this struct");
        }
        members.inherit(unit.structs.membersOf(struct));
        pending.add(new Pending("", fields.size(), type, null));
        fields.add(Field.of(unusedName("base"), struct, base.origin()));
    }

    /** A name for a field of our own that nothing in the struct has. */
    private String unusedName(String stem) {
        if (words.isEmpty()) {
            for (int i = syntax.origin().first().index();
                    i <= syntax.origin().last().index();
                    i++) {
                words.add(unit.text.tokens().get(i).text());
            }
        }
        String wish;
        do {
            int number = namesMade.merge(stem, 1, Integer::sum);
            wish = number == 1 ? stem : stem + number;
        } while (words.contains(wish));
        return wish;
    }

    private void addField(DeclSyntax.Variables variables, int position, HlslType base) {
        DeclaratorSyntax declarator = variables.declarators().get(position);
        HlslType type = unit.types.withDimensions(base, declarator.dimensions(), members, false);
        Field field = unit.annotations.field(variables, position, type, members);
        AttributeSyntax access = HlslAnnotations.find(declarator.annotations(), "write");
        // A field that the caller and all three stages with a payload may write is as in GLSL.
        if (access != null
                && access.arguments().size() < 4
                && !hasAccessQualifiers
                && StageProperty.RAY_PIPELINE.holdsFor(unit.stage)) {
            hasAccessQualifiers = true;
            unit.diagnostics.report(HlslCheckProblem.PAYLOAD_QUALIFIERS_DROPPED, access.origin());
        }
        if (declarator.initialiser() != null) {
            throw HlslCheckProblem.BAD_DECLARATION.refuse(declarator.origin(), "a field cannot have an initialiser");
        } else if (declarator.bitWidth() != null) {
            addBits(field, type, unit.expressions.check(declarator.bitWidth(), members));
            return;
        }
        usedBits = -1;
        pending.add(new Pending(field.name(), fields.size(), type, null));
        fields.add(field);
    }

    private void addBits(Field field, HlslType type, Expr stated) {
        if (!(type.type() instanceof Type.Scalar scalar) || scalar.kind().isFloating()) {
            throw HlslCheckProblem.BAD_TYPE.refuse(field.origin(), "a bit field cannot be of type " + type.type());
        }
        int bits = scalar.kind().bits();
        int width = HlslExpressions.inRange(stated, "a bit field's width", 1, bits);
        Type.Scalar word = new Type.Scalar(ScalarKind.integer(bits, false));
        int last = fields.size() - 1;
        if (usedBits < 0 || usedBits + width > bits || !fields.get(last).type().equals(word)) {
            fields.add(field.withType(word).withName(unusedName("bits")));
            usedBits = 0;
        }
        boolean signed = scalar.kind().isSignedInteger() && !unit.structs.isUnsignedEnum(type);
        pending.add(new Pending(
                field.name(), fields.size() - 1, type, new BitField(word, scalar, signed, usedBits, width)));
        usedBits += width;
    }

    private void addOther(DeclSyntax member) {
        if (member instanceof DeclSyntax.Variables variables) {
            unit.globals.declare(variables, members, name + "_");
        } else if (member instanceof DeclSyntax.Block || member instanceof DeclSyntax.Namespace) {
            throw HlslCheckProblem.MISPLACED.refuse(
                    member.origin(), member.origin().first().text());
        } else {
            unit.declarations.check(member, members);
        }
    }

    /** Declares all methods before it checks any, since each may call the others. */
    void addMethods(StructType struct, boolean onDemand) {
        if (syntax.name() != null) {
            members.bindType(syntax.name().text(), new Entity.TypeName(HlslType.of(struct)));
        }
        List<HlslFunction> methods = new ArrayList<>();
        for (DeclSyntax member : later) {
            if (member instanceof DeclSyntax.Function function) {
                HlslFunction method = unit.functions.declare(
                        function, members, function.result().has("static") ? null : struct, onDemand);
                if (method != null && !onDemand && function.body() != null) {
                    methods.add(method);
                }
            } else if (member instanceof DeclSyntax.Template template) {
                unit.templates.declare(template, members, struct);
            } else {
                addOther(member);
            }
        }
        inner.forEach(Runnable::run);
        for (HlslFunction method : methods) {
            unit.functions.define(method);
        }
    }
}
