package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import org.jspecify.annotations.Nullable;

/** A trial of the rewrite, which notes the functions that need each interface variable. */
@Contract(accepts = Form.SPELLED, adds = Form.UNDECLARED_SYMBOL)
final class FindInterfaceUsers extends StageAccess {
    private final Phases phases;
    private FunctionSymbol current;

    private FindInterfaceUsers(HlslInterface layout, Shader shader, Primitive primitive, Phases phases) {
        super(layout, shader.stage(), primitive);
        this.phases = phases;
        this.current = shader.entry();
    }

    static void run(HlslInterface layout, Shader shader, Primitive primitive, Phases phases) {
        if (!StageProperty.VARYINGS.holdsFor(shader.stage()) && onlyEntryHasSystemValues(shader)) {
            // This stage has an interface variable only for what is mentioned.
            layout.inputs.forEach(interfaceVariable -> interfaceVariable.users.add(shader.entry()));
        } else {
            new FindInterfaceUsers(layout, shader, primitive, phases).rewrite(shader);
        }
    }

    private static boolean onlyEntryHasSystemValues(Shader shader) {
        for (Decl declaration : shader.declarations()) {
            if (declaration.holds(concerns(shader.stage())) && !shader.entry().equals(declaration.symbol())) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Function function) {
            current = function.symbol();
            return super.declaration(declaration);
        }
        return declaration;
    }

    @Override
    Expr container(InterfaceVariable interfaceVariable, Origin origin) {
        interfaceVariable.users.add(current);
        return new Expr.Ref(interfaceVariable.own, origin);
    }

    @Override
    boolean inPatchPhase(Origin origin) {
        return phases.runsForPatch(current, origin);
    }
}
