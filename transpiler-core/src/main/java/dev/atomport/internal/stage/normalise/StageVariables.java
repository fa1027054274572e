package dev.atomport.internal.stage.normalise;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Connects leaves to system values and to new stage variables.
 *
 * <p>Direct3D links two stages when one's inputs repeat the other's outputs in order, so locations are given in
 * declaration order, as DXC gives them, unless the links with another stage say otherwise. Patch constants follow the
 * control points, and the values of a primitive those of its vertices.
 */
final class StageVariables {
    private static final int MOST_DISTANCES = 8;

    /** glslang keeps a location in 12 bits, whose highest value means none. */
    private static final int HIGHEST_LOCATION = 4094;

    private final Stage stage;
    private final Set<String> names;
    private final Diagnostics diagnostics;

    /** Starts from the names that a new global must not have. */
    StageVariables(Stage stage, Set<String> names, Diagnostics diagnostics) {
        this.stage = stage;
        this.names = names;
        this.diagnostics = diagnostics;
    }

    /** Connects the leaves of one direction. */
    void connect(List<LeafVarying> leaves, List<SignatureElement> linked) {
        List<LeafVarying> ordinary = new ArrayList<>();
        Map<SystemValue, List<LeafVarying>> distances = new EnumMap<>(SystemValue.class);
        Set<List<Object>> seen = new HashSet<>();
        for (LeafVarying leaf : leaves) {
            if (leaf.absent) {
                continue;
            }
            SystemValue value = SystemSemantics.of(leaf, stage);
            boolean mayRepeat = value != null && !leaf.output;
            if (!mayRepeat && !seen.add(List.of(leaf.semantic, leaf.perPatch, leaf.stream))) {
                throw EntryProblem.REPEATED_SEMANTIC.refuse(leaf.field.origin(), leaf.semantic);
            } else if (value == null) {
                checkTargetType(leaf);
                ordinary.add(leaf);
            } else if (value == SystemValue.CLIP_DISTANCE || value == SystemValue.CULL_DISTANCE) {
                distances.computeIfAbsent(value, unused -> new ArrayList<>()).add(leaf);
            } else {
                connect(leaf, value, value.type(), 0);
            }
        }
        Map<String, SignatureElement> planned = new HashMap<>();
        linked.forEach(varying -> planned.put(varying.id(), varying));
        distances.forEach((value, parts) -> connectDistances(value, parts, planned));
        ordinary.sort(Comparator.comparing(leaf -> leaf.perPatch || leaf.perPrimitive));
        Map<LeafVarying, Integer> locations = locate(ordinary, planned);
        for (LeafVarying leaf : ordinary) {
            SignatureElement agreed = planned.get(leaf.id());
            if (agreed == null && !planned.isEmpty()) {
                StageLinks.reportUnplanned(leaf.field.name(), leaf.field.origin(), diagnostics);
            }
            int location = locations.getOrDefault(leaf, 0);
            if (location > HIGHEST_LOCATION) {
                diagnostics.report(
                        EntryProblem.BEYOND_GLSL, leaf.field.origin(), "locations above " + HIGHEST_LOCATION);
            }
            leaf.connect(declare(leaf, location, agreed));
        }
    }

    private void checkTargetType(LeafVarying leaf) {
        Type element = Types.innermost(leaf.type());
        if (stage == Stage.FRAGMENT
                && leaf.output
                && (element instanceof Type.Matrix || Types.kind(element).bits() == Long.SIZE)) {
            diagnostics.report(EntryProblem.BEYOND_GLSL, leaf.field.origin(), "a render target of " + leaf.type());
        }
    }

    /** GLSL has one array where HLSL has vectors, which follow each other by their semantics' indices. */
    private void connectDistances(SystemValue value, List<LeafVarying> leaves, Map<String, SignatureElement> planned) {
        leaves.sort(Comparator.comparingInt(leaf -> leaf.semantic.index()));
        Map<LeafVarying, Integer> firsts = new HashMap<>();
        int total = 0;
        for (LeafVarying leaf : leaves) {
            SignatureElement agreed = planned.get(leaf.id());
            int first = agreed == null ? total : Math.max(total, agreed.location());
            firsts.put(leaf, first);
            total = first + leaf.components();
        }
        if (total > MOST_DISTANCES) {
            diagnostics.report(
                    EntryProblem.BEYOND_GLSL, leaves.get(0).field.origin(), total + " values of " + value.semantic());
        }
        for (LeafVarying leaf : leaves) {
            connect(leaf, value, new Type.Array(Type.FLOAT, total), firsts.getOrDefault(leaf, 0));
        }
    }

    private static void connect(LeafVarying leaf, SystemValue value, Type type, int first) {
        long room = Types.components(type);
        boolean fits = leaf.components() <= room
                && (!leaf.output || type instanceof Type.Array || leaf.components() == room)
                && (type instanceof Type.Array || leaf.type() instanceof Type.Numeric)
                && !(Types.innermost(leaf.type()) instanceof Type.Matrix);
        if (!fits) {
            throw EntryProblem.SEMANTIC_TYPE.refuse(leaf.field.origin(), value.semantic(), leaf.type());
        }
        leaf.connect(value, type, first);
    }

    private Map<LeafVarying, Integer> locate(List<LeafVarying> leaves, Map<String, SignatureElement> planned) {
        Map<LeafVarying, Integer> locations = new HashMap<>();
        Map<Integer, LeafVarying> interfaceVariables = new HashMap<>();
        for (LeafVarying leaf : leaves) {
            StageIo io = leaf.field.io();
            boolean target = stage == Stage.FRAGMENT && leaf.output;
            SignatureElement agreed = planned.get(leaf.id());
            int implied = target ? leaf.semantic.index() : agreed != null ? agreed.location() : -1;
            int stated = io != null && io.location() >= 0 ? io.location() : implied;
            if (stated >= 0) {
                locations.put(leaf, stated);
            }
            // The second source of a blend shares the first one's location.
            for (int i = 0; stated >= 0 && (io == null || io.index() < 1) && i < width(leaf); i++) {
                LeafVarying other = interfaceVariables.put(stated + i, leaf);
                if (other != null) {
                    throw EntryProblem.OVERLAPPING_LOCATIONS.refuse(
                            leaf.field.origin(), other.field.name(), leaf.field.name(), stated + i);
                }
            }
        }
        int next = 0;
        for (LeafVarying leaf : leaves) {
            if (!locations.containsKey(leaf)) {
                for (int i = next; i < next + width(leaf); i++) {
                    next = interfaceVariables.containsKey(i) ? i + 1 : next;
                }
                locations.put(leaf, next);
                next += width(leaf);
            }
        }
        return locations;
    }

    private static int width(LeafVarying leaf) {
        return StageIo.locations(leaf.type());
    }

    private Variable declare(LeafVarying leaf, int location, @Nullable SignatureElement agreed) {
        Field field = leaf.field;
        Type type = withoutBools(field.type());
        if (stage == Stage.VERTEX
                && !leaf.output
                && Types.innermost(type) instanceof Type.Matrix
                && field.order() != MatrixOrder.BY_VECTOR) {
            diagnostics.report(EntryProblem.MATRIX_ATTRIBUTE, field.origin(), field.name());
        }
        Set<Qualifier> qualifiers = qualifiers(leaf, Types.kind(Types.innermost(type)));
        if (agreed != null) {
            qualifiers.removeAll(NormaliseEntry.INTERPOLATION);
            qualifiers.addAll(agreed.qualifiers());
            type = !leaf.output && agreed.type() instanceof Type.Vector ? agreed.type() : type;
        }
        StageIo stated = field.io() == null ? StageIo.ofLocation(-1) : field.io();
        return new Variable(
                name(leaf),
                leaf.perVertex ? new Type.Array(type, Type.Array.UNSIZED) : type,
                leaf.output ? Variable.Storage.STAGE_OUTPUT : Variable.Storage.STAGE_INPUT,
                qualifiers,
                new StageIo(null, location, -1, stated.index(), leaf.stream, null)
                        .written(stated.writtenLocation(), stated.writtenIndex()),
                null,
                field.origin());
    }

    private Set<Qualifier> qualifiers(LeafVarying leaf, ScalarKind kind) {
        Set<Qualifier> qualifiers = new HashSet<>(leaf.field.qualifiers());
        qualifiers.remove(Qualifier.CONST);
        qualifiers.remove(Qualifier.LINEAR);
        if (!leaf.output) {
            qualifiers.remove(Qualifier.PRECISE);
        }
        boolean rasterised = leaf.output ? StageProperty.FEEDS_RASTERIZER.holdsFor(stage) : stage == Stage.FRAGMENT;
        boolean whole = !kind.isFloating() || kind == ScalarKind.DOUBLE;
        if (!rasterised || whole) {
            qualifiers.removeAll(NormaliseEntry.INTERPOLATION);
        }
        if (rasterised && whole) {
            qualifiers.add(Qualifier.FLAT);
        }
        if (leaf.perPrimitive) {
            qualifiers.add(Qualifier.PER_PRIMITIVE);
        } else if (stage != Stage.FRAGMENT || leaf.output) {
            qualifiers.remove(Qualifier.PER_PRIMITIVE);
        }
        if (leaf.perPatch) {
            qualifiers.add(Qualifier.PATCH);
        }
        return qualifiers;
    }

    /** A field keeps its name as a global unless something else has it, and then says which way it goes. */
    private String name(LeafVarying leaf) {
        String name = leaf.field.name();
        if (!name.isEmpty() && names.add(name)) {
            return name;
        } else if (name.isEmpty()) {
            String semantic = leaf.semantic.name().replace("SV_", "").toLowerCase(Locale.ROOT);
            name = semantic.equals("target") ? "color" : semantic;
        }
        String prefixed = (leaf.output ? "out" : "in") + Spellings.capitalised(name);
        names.add(prefixed);
        return prefixed;
    }

    private static Type withoutBools(Type type) {
        if (type instanceof Type.Array array) {
            return array.withElement(withoutBools(array.element()));
        }
        return Types.kind(type) == ScalarKind.BOOL ? ((Type.Numeric) type).withKind(ScalarKind.UINT) : type;
    }
}
