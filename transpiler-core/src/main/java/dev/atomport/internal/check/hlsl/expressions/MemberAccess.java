package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.resources.BufferMethods;
import dev.atomport.internal.check.hlsl.resources.TextureMethods;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.DescriptorHeap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fields, swizzles and subscripts. */
public final class MemberAccess {
    private final HlslUnit unit;

    public MemberAccess(HlslUnit unit) {
        this.unit = unit;
    }

    /** A {@code ConstantBuffer<T>} as the {@code T} in it; anything else as it is. */
    public static Expr opened(Expr value) {
        return value.type() instanceof BufferType buffer && buffer.content() instanceof StructType
                ? new Expr.Contents(value, value.origin().derived())
                : value;
    }

    Expr member(Expr operand, NameSyntax name, Origin origin) {
        Expr base = opened(operand);
        Expr result = null;
        if (base.type() instanceof StructType struct) {
            Entity entity = find(struct, name);
            if (entity instanceof Entity.InstanceField field) {
                return field(base, field, origin);
            }
            result = entity == null ? null : HlslExpressions.valueOf(entity, name, origin);
        } else if (base.type() instanceof Type.Matrix matrix) {
            MatrixSwizzle swizzle = MatrixSwizzle.parse(name.text(), matrix);
            result = swizzle == null ? null : component(unit.assignments.readPart(swizzle, base, origin), base);
        } else if (base.type() instanceof Type.Numeric vector) {
            result = swizzle(base, vector, name.text(), origin);
        } else if (name.text().equals("Length")) {
            Type counted = base.type() instanceof Type.Patch patch ? patch.points() : base.type();
            if (counted instanceof Type.Array array && array.isSized()) {
                result = LiteralArithmetic.number(ScalarKind.UINT, array.length(), origin);
            }
        }
        if (result == null) {
            throw HlslCheckProblem.NO_MEMBER.refuse(name.origin(), base.type(), name.text());
        }
        return result;
    }

    /** A member of a struct, by a name that may say which base class it comes from. */
    @Nullable
    Entity find(StructType struct, NameSyntax name) {
        HlslScope members = unit.structs.membersOf(struct);
        return (name.isQualified() ? unit.names.qualifier(name, members) : members).member(name.text(), false);
    }

    Expr field(Expr object, Entity.InstanceField field, Origin origin) {
        Expr owner = upcast(object, field.owner());
        Expr result;
        if (field.bits() != null) {
            result = unit.assignments.readPart(field.bits(), Exprs.member(owner, field.index()), origin);
        } else if (unit.resources.isSplit(owner)) {
            result = unit.resources.partOfSplit(owner, field.index(), origin);
        } else {
            result = new Expr.Member(owner, field.index(), origin);
        }
        return unit.subtypes.mark(result, field.type().subtype());
    }

    /** The part of an object that is one of its base classes. */
    Expr upcast(Expr object, StructType base) {
        if (object.type().equals(base)) {
            return object;
        } else if (object.type() instanceof StructType struct) {
            for (Entity.InstanceField part : unit.structs.basesOf(struct)) {
                if (unit.structs.derives((StructType) part.type().type(), base)) {
                    return upcast(field(object, part, object.origin().derived()), base);
                }
            }
        }
        throw HlslCheckProblem.NO_CONVERSION.refuse(object.origin(), object.type(), base);
    }

    private @Nullable Expr swizzle(Expr base, Type.Numeric type, String letters, Origin origin) {
        String alphabet = "xyzw".indexOf(letters.charAt(0)) >= 0 ? "xyzw" : "rgba";
        List<Integer> components = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            int component = alphabet.indexOf(letters.charAt(i));
            if (component < 0 || component >= type.components() || i >= 4) {
                return null;
            }
            components.add(component);
        }
        HlslAssignments.Part part = unit.assignments.partOf(base);
        if (type.components() == 1 && letters.length() == 1) {
            return base;
        } else if (part != null && part.part() instanceof MatrixSwizzle swizzle) {
            return component(unit.assignments.readPart(swizzle.pick(components), part.holder(), origin), base);
        }
        return component(new Expr.Swizzle(base, letters, origin), base);
    }

    Expr subscript(ExprSyntax.Index syntax, HlslScope scope) {
        Origin origin = syntax.origin();
        DescriptorHeap heap = unit.heaps.named(syntax.base(), scope);
        if (heap != null) {
            return unit.heaps.element(heap, index(syntax, scope), origin);
        } else if (syntax.base() instanceof ExprSyntax.Index inner
                && inner.base() instanceof ExprSyntax.Member member
                && (member.name().text().equals("mips") || member.name().text().equals("sample"))) {
            Expr owner = unit.expressions.check(member.base(), scope);
            if (owner.type() instanceof TextureType) {
                Expr which = index(inner, scope);
                return new TextureMethods(unit, owner, origin).slice(member.name(), which, index(syntax, scope));
            }
            Expr base =
                    element(member(owner, member.name(), member.origin()), index(inner, scope), scope, inner.origin());
            return element(base, index(syntax, scope), scope, origin);
        }
        Expr base = unit.expressions.check(syntax.base(), scope);
        return element(base, index(syntax, scope), scope, origin);
    }

    private Expr index(ExprSyntax.Index syntax, HlslScope scope) {
        if (syntax.index() == null) {
            throw HlslCheckProblem.MISPLACED.refuse(syntax.origin(), "[]");
        }
        return unit.expressions.check(syntax.index(), scope);
    }

    private Expr element(Expr base, Expr given, HlslScope scope, Origin origin) {
        Type type = base.type();
        if (opened(base).type() instanceof StructType) {
            return unit.calls.operator("[]", opened(base), List.of(given), scope, origin);
        } else if (type instanceof TextureType) {
            return new TextureMethods(unit, base, origin).subscript(given);
        } else if (type instanceof BufferType buffer && buffer.kind() == BufferType.Kind.STRUCTURED) {
            return new BufferMethods(unit, base, origin).element(given);
        }
        Expr index = unit.conversions.toIndex(given);
        if (type instanceof Type.Scalar && !EvaluateOnce.hasSideEffects(index)) {
            return base; // a float1, or a row of a float4x1
        } else if (Types.element(type) == null) {
            throw HlslCheckProblem.BAD_OPERAND.refuse(origin, "[]", type);
        }
        if (Constants.integer(index).isPresent()) {
            int known = HlslExpressions.inRange(index, "this index", 0, lengthOf(type) - 1);
            if (unit.resources.isSplit(base)) {
                return unit.resources.partOfSplit(base, known, origin);
            }
        }
        Expr result = new Expr.Index(base, index, origin);
        return type instanceof Type.Numeric
                ? component(result, base)
                : unit.subtypes.mark(result, unit.subtypes.of(base));
    }

    private static int lengthOf(Type type) {
        if (type instanceof Type.Array array) {
            return array.isSized() ? array.length() : Integer.MAX_VALUE;
        } else if (type instanceof Type.Patch patch) {
            return patch.points().length();
        }
        return type instanceof Type.Matrix matrix ? matrix.vectors() : (int) Types.components(type);
    }

    private Expr component(Expr part, Expr whole) {
        return unit.subtypes.mark(part, unit.subtypes.typeOf(whole).subtype().anonymous());
    }
}
