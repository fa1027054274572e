package dev.atomport.internal.check.entry;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.MatrixOrder;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StageIo;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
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
 * Connects terminals to system values and to new stage variables.
 *
 * <p>Direct3D links two stages when one's inputs repeat the other's outputs in order, so locations are given in
 * declaration order, as DXC gives them, unless the links with another stage say otherwise. Patch constants follow the
 * control points.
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

    /** Connects the terminals of one direction. */
    void connect(List<Terminal> terminals, List<Varying> linked) {
        List<Terminal> ordinary = new ArrayList<>();
        Map<SystemValue, List<Terminal>> distances = new EnumMap<>(SystemValue.class);
        Set<List<Object>> seen = new HashSet<>();
        for (Terminal terminal : terminals) {
            if (terminal.absent) {
                continue;
            }
            SystemValue value = SystemSemantics.of(terminal, stage);
            boolean mayRepeat = value != null && !terminal.output;
            if (!mayRepeat && !seen.add(List.of(terminal.semantic, terminal.perPatch, terminal.stream))) {
                throw EntryProblem.REPEATED_SEMANTIC.refuse(terminal.field.origin(), terminal.semantic);
            } else if (value == null) {
                checkTargetType(terminal);
                ordinary.add(terminal);
            } else if (value == SystemValue.CLIP_DISTANCE || value == SystemValue.CULL_DISTANCE) {
                distances.computeIfAbsent(value, unused -> new ArrayList<>()).add(terminal);
            } else {
                connect(terminal, value, value.type(), 0);
            }
        }
        Map<String, Varying> planned = new HashMap<>();
        linked.forEach(varying -> planned.put(varying.id(), varying));
        distances.forEach((value, parts) -> connectDistances(value, parts, planned));
        ordinary.sort(Comparator.comparing(terminal -> terminal.perPatch));
        Map<Terminal, Integer> locations = locate(ordinary, planned);
        for (Terminal terminal : ordinary) {
            Varying agreed = planned.get(terminal.id());
            if (agreed == null && !planned.isEmpty()) {
                StageLinks.reportUnplanned(terminal.field.name(), terminal.field.origin(), diagnostics);
            }
            int location = locations.getOrDefault(terminal, 0);
            if (location > HIGHEST_LOCATION) {
                diagnostics.report(
                        EntryProblem.BEYOND_GLSL, terminal.field.origin(), "locations above " + HIGHEST_LOCATION);
            }
            terminal.connect(declare(terminal, location, agreed));
        }
    }

    private void checkTargetType(Terminal terminal) {
        Type element = Types.innermost(terminal.type());
        if (stage == Stage.FRAGMENT
                && terminal.output
                && (element instanceof Type.Matrix || Types.kind(element).bits() == Long.SIZE)) {
            diagnostics.report(
                    EntryProblem.BEYOND_GLSL, terminal.field.origin(), "a render target of " + terminal.type());
        }
    }

    /** GLSL has one array where HLSL has vectors, which follow each other by their semantics' indices. */
    private void connectDistances(SystemValue value, List<Terminal> terminals, Map<String, Varying> planned) {
        terminals.sort(Comparator.comparingInt(terminal -> terminal.semantic.index()));
        Map<Terminal, Integer> firsts = new HashMap<>();
        int total = 0;
        for (Terminal terminal : terminals) {
            Varying agreed = planned.get(terminal.id());
            int first = agreed == null ? total : Math.max(total, agreed.location());
            firsts.put(terminal, first);
            total = first + terminal.components();
        }
        if (total > MOST_DISTANCES) {
            diagnostics.report(
                    EntryProblem.BEYOND_GLSL,
                    terminals.get(0).field.origin(),
                    total + " values of " + value.semantic());
        }
        for (Terminal terminal : terminals) {
            connect(terminal, value, new Type.Array(Type.FLOAT, total), firsts.getOrDefault(terminal, 0));
        }
    }

    private static void connect(Terminal terminal, SystemValue value, Type type, int first) {
        long room = Types.components(type);
        boolean fits = terminal.components() <= room
                && (!terminal.output || type instanceof Type.Array || terminal.components() == room)
                && (type instanceof Type.Array || terminal.type() instanceof Type.Numeric)
                && !(Types.innermost(terminal.type()) instanceof Type.Matrix);
        if (!fits) {
            throw EntryProblem.SEMANTIC_TYPE.refuse(terminal.field.origin(), value.semantic(), terminal.type());
        }
        terminal.connect(value, type, first);
    }

    private Map<Terminal, Integer> locate(List<Terminal> terminals, Map<String, Varying> planned) {
        Map<Terminal, Integer> locations = new HashMap<>();
        Map<Integer, Terminal> holders = new HashMap<>();
        for (Terminal terminal : terminals) {
            StageIo io = terminal.field.io();
            boolean target = stage == Stage.FRAGMENT && terminal.output;
            Varying agreed = planned.get(terminal.id());
            int implied = target ? terminal.semantic.index() : agreed != null ? agreed.location() : -1;
            int stated = io != null && io.location() >= 0 ? io.location() : implied;
            if (stated >= 0) {
                locations.put(terminal, stated);
            }
            // The second source of a blend shares the first one's location.
            for (int i = 0; stated >= 0 && (io == null || io.index() < 1) && i < width(terminal); i++) {
                Terminal other = holders.put(stated + i, terminal);
                if (other != null) {
                    throw EntryProblem.OVERLAPPING_LOCATIONS.refuse(
                            terminal.field.origin(), other.field.name(), terminal.field.name(), stated + i);
                }
            }
        }
        int next = 0;
        for (Terminal terminal : terminals) {
            if (!locations.containsKey(terminal)) {
                for (int i = next; i < next + width(terminal); i++) {
                    next = holders.containsKey(i) ? i + 1 : next;
                }
                locations.put(terminal, next);
                next += width(terminal);
            }
        }
        return locations;
    }

    private static int width(Terminal terminal) {
        return StageIo.locations(terminal.type());
    }

    private Variable declare(Terminal terminal, int location, @Nullable Varying agreed) {
        Field field = terminal.field;
        Type type = withoutBools(field.type());
        if (stage == Stage.VERTEX
                && !terminal.output
                && Types.innermost(type) instanceof Type.Matrix
                && field.order() != MatrixOrder.BY_VECTOR) {
            diagnostics.report(EntryProblem.MATRIX_ATTRIBUTE, field.origin(), field.name());
        }
        Set<Qualifier> qualifiers = qualifiers(terminal, Types.kind(Types.innermost(type)));
        if (agreed != null) {
            qualifiers.removeAll(NormaliseEntry.INTERPOLATION);
            qualifiers.addAll(agreed.qualifiers());
            type = !terminal.output && agreed.type() instanceof Type.Vector ? agreed.type() : type;
        }
        StageIo stated = field.io() == null ? StageIo.ofLocation(-1) : field.io();
        return new Variable(
                name(terminal),
                terminal.perVertex ? new Type.Array(type, Type.Array.UNSIZED) : type,
                terminal.output ? Variable.Storage.STAGE_OUTPUT : Variable.Storage.STAGE_INPUT,
                qualifiers,
                new StageIo(null, location, -1, stated.index(), terminal.stream, null)
                        .written(stated.writtenLocation(), stated.writtenIndex()),
                null,
                field.origin());
    }

    private Set<Qualifier> qualifiers(Terminal terminal, ScalarKind kind) {
        Set<Qualifier> qualifiers = new HashSet<>(terminal.field.qualifiers());
        qualifiers.remove(Qualifier.CONST);
        qualifiers.remove(Qualifier.LINEAR);
        if (!terminal.output) {
            qualifiers.remove(Qualifier.PRECISE);
        }
        boolean rasterised = terminal.output ? stage != Stage.FRAGMENT && stage != Stage.HULL : stage == Stage.FRAGMENT;
        boolean whole = !kind.isFloating() || kind == ScalarKind.DOUBLE;
        if (!rasterised || whole) {
            qualifiers.removeAll(NormaliseEntry.INTERPOLATION);
        }
        if (rasterised && whole) {
            qualifiers.add(Qualifier.FLAT);
        }
        if (terminal.perPatch) {
            qualifiers.add(Qualifier.PATCH);
        }
        return qualifiers;
    }

    /** A field keeps its name as a global unless something else has it, and then says which way it goes. */
    private String name(Terminal terminal) {
        String name = terminal.field.name();
        if (!name.isEmpty() && names.add(name)) {
            return name;
        } else if (name.isEmpty()) {
            String semantic = terminal.semantic.name().replace("SV_", "").toLowerCase(Locale.ROOT);
            name = semantic.equals("target") ? "color" : semantic;
        }
        String prefixed = (terminal.output ? "out" : "in") + Spellings.capitalised(name);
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
