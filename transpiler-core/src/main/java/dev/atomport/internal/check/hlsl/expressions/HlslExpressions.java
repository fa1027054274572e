package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.Language;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.NameLookup;
import dev.atomport.internal.check.hlsl.templates.TemplateArgument;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.RayConstant;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks expressions, handing each kind to the part that knows it. */
public final class HlslExpressions {
    private final HlslUnit unit;

    public HlslExpressions(HlslUnit unit) {
        this.unit = unit;
    }

    public Expr check(ExprSyntax syntax, HlslScope scope) {
        if (syntax instanceof ExprSyntax.Name name) {
            return unit.listener.checked(name, name(name.name(), scope, name.origin()));
        } else if (syntax instanceof ExprSyntax.Literal literal) {
            return HlslLiterals.check(literal, unit);
        } else if (syntax instanceof ExprSyntax.Binary binary) {
            Expr left = check(binary.left(), scope);
            Expr right = check(binary.right(), scope);
            return unit.operators.infix(binary.operator().text(), left, right, scope, binary.origin());
        } else if (syntax instanceof ExprSyntax.Member member) {
            Expr base = check(member.base(), scope);
            return unit.listener.checked(member, unit.members.member(base, member.name(), member.origin()));
        } else if (syntax instanceof ExprSyntax.Call call) {
            return unit.listener.checked(call, unit.calls.check(call, scope));
        } else if (syntax instanceof ExprSyntax.Index index) {
            return unit.members.subscript(index, scope);
        } else if (syntax instanceof ExprSyntax.Unary unary) {
            return unit.operators.unary(unary, check(unary.operand(), scope), scope);
        } else if (syntax instanceof ExprSyntax.Ternary choice) {
            Expr condition = check(choice.condition(), scope);
            Expr whenTrue = check(choice.whenTrue(), scope);
            return unit.operators.conditional(condition, whenTrue, check(choice.whenFalse(), scope), choice.origin());
        } else if (syntax instanceof ExprSyntax.Cast cast) {
            HlslType type = unit.types.resolve(cast.type(), scope);
            return unit.conversions.cast(check(cast.operand(), scope), type, cast.origin());
        } else if (syntax instanceof ExprSyntax.TypeArgument argument
                && argument.type().name() != null) {
            return name(argument.type().name(), scope, argument.origin());
        }
        throw HlslCheckProblem.MISPLACED.refuse(
                syntax.origin(), syntax.origin().first().text());
    }

    public List<Expr> checkAll(List<ExprSyntax> all, HlslScope scope) {
        List<Expr> checked = new ArrayList<>(all.size());
        for (ExprSyntax syntax : all) {
            checked.add(check(syntax, scope));
        }
        return checked;
    }

    /** A value for a variable. Its type is the variable's, with the length filled in where that was left out. */
    public Expr initialiser(ExprSyntax syntax, Type type, HlslScope scope) {
        if (syntax instanceof ExprSyntax.Braces list) {
            return new Flattening(unit, list.origin()).list(list, type, scope);
        }
        Expr value = check(syntax, scope);
        if (type instanceof Type.Array array && !array.isSized() && value.type() instanceof Type.Array given) {
            return unit.conversions.implicit(value, new Type.Array(array.element(), given.length()));
        }
        return unit.conversions.implicit(value, type);
    }

    /** The value of a constant integer expression, or of a constant bool. */
    public static long constant(Expr expr, String what) {
        Constant value =
                expr.type() instanceof Type.Scalar scalar && !scalar.kind().isFloating()
                        ? Constants.evaluate(expr)
                        : null;
        if (value == null) {
            throw HlslCheckProblem.NOT_CONSTANT.refuse(expr.origin(), what);
        }
        return value.scalar();
    }

    public static int inRange(Expr expr, String what, int least, int most) {
        long value = constant(expr, what);
        if (value < least || value > most) {
            throw HlslCheckProblem.OUT_OF_RANGE.refuse(expr.origin(), what, least, most, value);
        }
        return (int) value;
    }

    private Expr name(NameSyntax name, HlslScope scope, Origin origin) {
        Expr trait = sameness(name, scope, origin);
        if (trait != null) {
            return trait;
        }
        Entity entity = unit.names.find(name, scope, false);
        if (entity == null && BarrierFlags.FLAGS.containsKey(name.text())) {
            return new Expr.Literal(Type.UINT, BarrierFlags.FLAGS.get(name.text()), null, origin);
        }
        RayConstant constant = entity == null ? RayConstant.named(Language.HLSL, name.text()) : null;
        if (constant != null) {
            return new Expr.NamedConstant(constant, origin);
        } else if (entity == null) {
            throw NameLookup.unknown(name, HlslCheckProblem.UNDECLARED);
        } else if (entity instanceof Entity.InstanceField field) {
            return unit.members.field(self(name, scope), field, origin);
        } else if (entity instanceof Entity.Stored stored
                && !stored.variable().storage().isGlobal()
                && scope.isOutsideFunction(name.text())) {
            throw HlslCheckProblem.NOT_PORTED.refuse(
                    origin, "a method that uses the local '" + name.text() + "'", "make that global");
        }
        return valueOf(entity, name, origin);
    }

    /** The value of DXC's {@code hlsl::is_same<A, B>::value}, if the name is that. */
    private @Nullable Expr sameness(NameSyntax name, HlslScope scope, Origin origin) {
        List<NameSyntax.Part> parts = name.parts();
        if (parts.size() < 2 || !name.text().equals("value")) {
            return null;
        }
        NameSyntax.Part trait = parts.get(parts.size() - 2);
        boolean builtIn = parts.size() == 2
                ? scope.find(trait.text(), true) == null
                : parts.get(0).text().equals("hlsl");
        if (!builtIn || !trait.text().equals("is_same")) {
            return null;
        }
        List<TemplateArgument> types = unit.templates.arguments(trait, scope);
        if (types.size() != 2) {
            throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(trait.origin(), trait.text());
        }
        boolean same = types.get(0).type().bare().equals(types.get(1).type().bare());
        return new Expr.Literal(Type.BOOL, same ? 1 : 0, null, origin);
    }

    /** The value of a name that needs no object. */
    static Expr valueOf(Entity entity, NameSyntax name, Origin origin) {
        if (entity instanceof Entity.Stored stored) {
            return new Expr.Ref(stored.variable(), origin);
        } else if (entity instanceof Entity.Computed computed) {
            return computed.at().apply(origin);
        } else if (entity instanceof Entity.Unusable unusable) {
            throw unusable.refuse(name.text(), origin);
        }
        throw HlslCheckProblem.NOT_A_VALUE.refuse(origin, name.text());
    }

    /** The object of the method in which a member is named on its own. */
    static Expr self(NameSyntax member, HlslScope scope) {
        if (scope.find("this", false) instanceof Entity.Stored self) {
            return Exprs.ref(self.variable(), member.origin());
        }
        throw HlslCheckProblem.NEEDS_OBJECT.refuse(member.origin(), member.text());
    }
}
