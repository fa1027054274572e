package dev.atomport.internal.lower;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Moves each declaration up to precede its first use, and otherwise keeps their order. Methods, templates and helpers
 * come out of the checkers and lowerings wherever they were met.
 *
 * <pre>
 * void f() { g(); }  void g() {}   becomes   void g() {}  void f() { g(); }
 * </pre>
 */
public final class OrderDeclarations {
    private final Uses uses;
    private final List<Decl> ordered = new ArrayList<>();
    private final Set<Decl> placed = Collections.newSetFromMap(new IdentityHashMap<>());

    private int unplaced;

    private OrderDeclarations(Shader shader) {
        uses = new Uses(shader);
        unplaced = shader.declarations().size();
    }

    public static Shader run(Shader shader) {
        OrderDeclarations order = new OrderDeclarations(shader);
        List<Decl> settings = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            // What were the entry's attributes stay beside it, below the helpers that it needs.
            if (declaration instanceof Decl.Modes && !declaration.origin().exact()) {
                settings.add(declaration);
                continue;
            } else if (shader.stage() == Stage.MESH
                    && !shader.isEntry(declaration.symbol())
                    && writesOutputs(declaration)) {
                // glslang takes the lengths of a mesh shader's outputs from the layout above their use.
                shader.all(Decl.Modes.class).forEach(order::place);
            } else if (shader.isEntry(declaration.symbol())) {
                if (!settings.isEmpty()) {
                    order.placeNeeds(declaration);
                }
                settings.forEach(order::place);
            }
            order.place(declaration);
        }
        settings.forEach(order::place);
        return shader.withDeclarations(order.ordered);
    }

    private static boolean writesOutputs(Decl declaration) {
        return declaration instanceof Decl.Function && declaration.holds(Form.SYSTEM_VALUE, Form.STAGE_VARIABLE);
    }

    private void place(Decl declaration) {
        if (placed.add(declaration)) {
            // The last, which is mostly the entry point and the longest, can need nothing more.
            if (--unplaced > 0) {
                placeNeeds(declaration);
            }
            ordered.add(declaration);
        }
    }

    private void placeNeeds(Decl declaration) {

        for (Symbol needed : uses.mentionedBy(declaration).keySet()) {
            place(uses.declarationsOf(needed).get(0));
        }
    }
}
