package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.expressions.LiteralArithmetic;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import java.util.List;
import java.util.Set;

/** An enum becomes one constant for each enumerator, and its type the integer that underlies it. */
public final class EnumDefinitions {
    private EnumDefinitions() {}

    public static HlslType define(HlslUnit unit, DeclSyntax.Enumeration syntax, HlslScope scope) {
        String name = syntax.name() == null ? "" : syntax.name().text();
        Type underlying = syntax.underlying() == null
                ? Type.INT
                : unit.types.resolve(syntax.underlying(), scope).type();
        if (!(underlying instanceof Type.Scalar scalar) || !scalar.kind().isInteger()) {
            throw HlslCheckProblem.BAD_TYPE.refuse(syntax.origin(), "an enum cannot be based on " + underlying);
        }
        HlslScope members = new HlslScope(scope);
        HlslType type = HlslType.of(
                scalar, new ScalarSubtype(ScalarSubtype.Precision.FULL, unit.structs.registerEnum(name, members)));
        scope.bindType(name, new Entity.TypeName(type));
        long next = 0;
        boolean unsigned = !syntax.scoped() && syntax.underlying() == null;
        Diagnostic fault = null;
        for (DeclaratorSyntax enumerator : syntax.enumerators()) {
            String own = enumerator.name().text();
            Entity entity;
            try {
                if (fault != null && enumerator.initialiser() == null) {
                    throw new Refusal(fault);
                }
                Expr value = enumerator.initialiser() == null
                        ? null
                        : unit.expressions.initialiser(enumerator.initialiser(), scalar, members);
                long number =
                        value == null ? scalar.kind().wrap(next) : HlslExpressions.constant(value, "an enumerator");
                if (value == null || Invariance.mentionsLocal(value)) {
                    // The line break before the enumerator is not the number's.
                    value = LiteralArithmetic.number(
                            scalar.kind(), number, syntax.origin().derived());
                }
                Variable constant = new Variable(
                        syntax.scoped() ? name + "_" + own : own,
                        scalar,
                        Variable.Storage.PRIVATE,
                        Set.of(Qualifier.CONST),
                        null,
                        new Constant(number),
                        enumerator.name().origin());
                unit.output.add(new Decl.Global(List.of(), constant, value, originOf(unit, syntax, enumerator)));
                entity = new Entity.Stored(unit.subtypes.mark(constant, type.subtype()));
                next = number + 1;
                unsigned &= number >= 0;
                fault = null;
            } catch (Refusal refusal) {
                fault = refusal.diagnostic();
                entity = new Entity.Unusable(fault, false);
            }
            members.bindValue(own, entity);
            if (!syntax.scoped()) {
                scope.bindValue(own, entity);
            }
        }
        if (unsigned) {
            unit.structs.markUnsigned(type);
        }
        return type;
    }

    /** An enumerator with its comma; the first takes the comments before the enum too. */
    private static Origin originOf(HlslUnit unit, DeclSyntax.Enumeration syntax, DeclaratorSyntax enumerator) {
        Origin own = enumerator.origin();
        boolean first = syntax.enumerators().get(0).origin().first().index()
                == own.first().index();
        Token after = unit.text.tokens().get(own.last().index() + 1);
        return Origin.of(first ? syntax.origin().first() : own.first(), after.is(",") ? after : own.last());
    }
}
