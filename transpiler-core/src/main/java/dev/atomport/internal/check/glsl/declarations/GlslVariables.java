package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.expressions.GlslConstructors;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.Set;

/** What local variables and plain globals have in common: an initialiser, which may size them and make them constant. */
final class GlslVariables {
    private GlslVariables() {}

    /** The variable and its first value. Its name is not yet in sight, as it is not in its own initialiser (4.2.2). */
    static Stmt.Declare check(
            GlslContext context,
            DeclaratorSyntax declarator,
            Type type,
            Variable.Storage storage,
            Set<Qualifier> flags,
            Origin origin) {
        NameSyntax name = declarator.name();
        if (Types.contains(type, Types::isHandle)) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    name.origin(), "a sampler, image or counter must be a uniform or a parameter");
        }
        if (Types.innermost(type) instanceof Type.RayQuery
                && (declarator.initialiser() != null || storage == Variable.Storage.SHARED)) {
            throw GlslCheckProblem.MISPLACED.refuse(name.origin(), "a ray query can be neither initialised nor shared");
        }
        Expr value = declarator.initialiser() == null
                ? null
                : GlslConstructors.initialiser(context, type, declarator.initialiser());
        boolean constant = flags.contains(Qualifier.CONST);
        if (constant && value == null) {
            throw GlslCheckProblem.MISPLACED.refuse(name.origin(), "the constant '" + name.text() + "' needs a value");
        }
        Type complete = value == null ? type : GlslConstructors.completed(type, value.type());
        if (value != null) {
            GlslTypes.requireSized(complete, name.text(), name.origin());
        }
        Constant known = constant && value != null ? Constants.evaluate(value) : null;
        Variable variable = new Variable(name.text(), complete, storage, flags, null, known, name.origin());
        if (known != null
                && value != null
                && storage != Variable.Storage.SPECIALIZATION
                && context.isPlainConstant(value)) {
            context.plainConstants.add(variable);
        }
        if (known != null && value != null) {
            context.specialization.note(variable, value);
        }
        return new Stmt.Declare(variable, value, origin);
    }
}
