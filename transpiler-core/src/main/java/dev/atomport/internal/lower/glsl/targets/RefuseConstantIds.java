package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constants;
import java.util.HashMap;
import java.util.Map;

/**
 * DXC lets specialization constants share an id, and takes any number for one. glslang does neither.
 *
 * <pre>
 * [[vk::constant_id(1)]] const int A = 1; [[vk::constant_id(1)]] const int B = 2;   refuses B
 * </pre>
 */
public final class RefuseConstantIds extends Rewriter {
    /** glslang keeps an id in 11 bits, whose highest value means none. */
    private static final int HIGHEST_ID = 2046;

    private final Map<Long, Variable> owners = new HashMap<>();

    public RefuseConstantIds() {
        super(Form.SPECIALIZATION);
    }

    @Override
    protected Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global
                && global.variable().storage() == Variable.Storage.SPECIALIZATION) {
            Expr written = global.attributes().get(0).arguments().get(0);
            long id = Constants.integer(written).orElseThrow();
            Variable owner = owners.putIfAbsent(id, global.variable());
            if (id > HIGHEST_ID) {
                throw GlslPortProblem.NOT_IN_GLSL.refuse(written.origin(), "constant ids above " + HIGHEST_ID);
            } else if (owner != null) {
                throw GlslPortProblem.NOT_IN_GLSL
                        .refuse(written.origin(), "two specialization constants of one id")
                        .noting("the other is here", owner.origin());
            }
        }
        return declaration;
    }
}
