package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Type;
import java.lang.annotation.Target;
import java.util.List;

/** A texel, or one of its channels. */
final class TexelPlace extends Place {
    private final Address.Texel texel;
    private final Coherence coherence;

    TexelPlace(IrBuilder unit, Type type, Address.Texel texel, Coherence coherence) {
        super(unit, type);
        this.texel = texel;
        this.coherence = coherence;
    }

    @Override
    Place element(Value index) {
        Value channel = fixedIndex(index) >= 0
                ? index
                : code.index(Instruction.Index.Unit.SCALARS, Scalars.ZERO, index, 1, elements(type));
        return new TexelPlace(
                unit,
                elementType(),
                new Address.Texel(
                        texel.resource(),
                        texel.type(),
                        texel.coordinates(),
                        texel.level(),
                        texel.sample(),
                        channel,
                        texel.origin()),
                coherence);
    }

    @Override
    List<Value> load() {
        return code.results(new Instruction.Load(code.temporaries(type), texel, coherence, code.origin()));
    }

    @Override
    void store(List<Value> value) {
        code.add(new Instruction.Store(texel, value, coherence, code.origin()));
    }

    @Override
    Target target() {
        return new Target(texel, coherence);
    }
}
