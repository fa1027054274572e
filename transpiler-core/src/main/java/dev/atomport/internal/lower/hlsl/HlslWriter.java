package dev.atomport.internal.lower.hlsl;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.layout.ComputedOffsets;
import dev.atomport.internal.lower.DropRefused;
import dev.atomport.internal.lower.LiftSequences;
import dev.atomport.internal.lower.SpellAddresses;
import dev.atomport.internal.lower.Writer;
import dev.atomport.internal.lower.hlsl.atomics.AtomicsToInterlocked;
import dev.atomport.internal.lower.hlsl.atomics.CountersToRawBuffers;
import dev.atomport.internal.lower.hlsl.atomics.GatherTemporaries;
import dev.atomport.internal.lower.hlsl.atomics.InterlockByOrderedViews;
import dev.atomport.internal.lower.hlsl.atomics.SpellBarriers;
import dev.atomport.internal.lower.hlsl.buffers.ComputeAddresses;
import dev.atomport.internal.lower.hlsl.buffers.DeclareStorage;
import dev.atomport.internal.lower.hlsl.buffers.SpellRawAccesses;
import dev.atomport.internal.lower.hlsl.buffers.SplitStoredAccesses;
import dev.atomport.internal.lower.hlsl.buffers.StoragePlan;
import dev.atomport.internal.lower.hlsl.buffers.WrapConstantBuffers;
import dev.atomport.internal.lower.hlsl.entry.BuildHlslEntry;
import dev.atomport.internal.lower.hlsl.expressions.CopyMatrixArrays;
import dev.atomport.internal.lower.hlsl.expressions.ExpandBuiltins;
import dev.atomport.internal.lower.hlsl.expressions.ExpandEquality;
import dev.atomport.internal.lower.hlsl.expressions.FoldCompileTimeConstants;
import dev.atomport.internal.lower.hlsl.expressions.FreezeSpecialization;
import dev.atomport.internal.lower.hlsl.expressions.GuardZeroDefaults;
import dev.atomport.internal.lower.hlsl.expressions.IndexBeforeTruncating;
import dev.atomport.internal.lower.hlsl.expressions.KeepConversions;
import dev.atomport.internal.lower.hlsl.expressions.KeepShortCircuits;
import dev.atomport.internal.lower.hlsl.expressions.NameAggregates;
import dev.atomport.internal.lower.hlsl.expressions.NameIntrinsics;
import dev.atomport.internal.lower.hlsl.expressions.PinOperands;
import dev.atomport.internal.lower.hlsl.expressions.ReplaceSystemValues;
import dev.atomport.internal.lower.hlsl.expressions.RespellSwizzles;
import dev.atomport.internal.lower.hlsl.expressions.StepByAssignment;
import dev.atomport.internal.lower.hlsl.expressions.TruncateBySwizzle;
import dev.atomport.internal.lower.hlsl.expressions.WidenBytes;
import dev.atomport.internal.lower.hlsl.expressions.WrapSignedArithmetic;
import dev.atomport.internal.lower.hlsl.pipeline.BoundShaderRecord;
import dev.atomport.internal.lower.hlsl.pipeline.BufferMeshOutputs;
import dev.atomport.internal.lower.hlsl.pipeline.DropEmptyMeshCounts;
import dev.atomport.internal.lower.hlsl.pipeline.PassPayloads;
import dev.atomport.internal.lower.hlsl.pipeline.QualifyPayloads;
import dev.atomport.internal.lower.hlsl.pipeline.SetPayloadTypeApart;
import dev.atomport.internal.lower.hlsl.pipeline.SpellPipelineCalls;
import dev.atomport.internal.lower.hlsl.pipeline.UnwindToEntry;
import dev.atomport.internal.lower.hlsl.pipeline.WrapPayloads;
import dev.atomport.internal.lower.hlsl.pipeline.ZeroUnsetDistances;
import dev.atomport.internal.lower.hlsl.polyfills.HlslHelpers;
import dev.atomport.internal.lower.hlsl.statements.ClearSharedMemory;
import dev.atomport.internal.lower.hlsl.statements.CompleteControlFlow;
import dev.atomport.internal.lower.hlsl.statements.ContinueAfterSwitch;
import dev.atomport.internal.lower.hlsl.statements.DropUnrollHints;
import dev.atomport.internal.lower.hlsl.statements.HoistCaseVariables;
import dev.atomport.internal.lower.hlsl.statements.IncludeHelperLanes;
import dev.atomport.internal.lower.hlsl.statements.ReturnAfterDiscard;
import dev.atomport.internal.lower.hlsl.statements.ReturnArraysByParameter;
import dev.atomport.internal.lower.hlsl.statements.ScopeLoopVariables;
import dev.atomport.internal.lower.hlsl.statements.ShapeSwitchCases;
import dev.atomport.internal.lower.hlsl.statements.ZeroUnsetVariables;
import dev.atomport.internal.lower.hlsl.targets.AssignRegisters;
import dev.atomport.internal.lower.hlsl.targets.CheckDirect3dLimits;
import dev.atomport.internal.lower.hlsl.targets.CheckShaderModel;
import dev.atomport.internal.lower.hlsl.targets.ReportOptionalFeatures;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.lower.hlsl.textures.IndexHeaps;
import dev.atomport.internal.lower.hlsl.textures.MeasureInPlace;
import dev.atomport.internal.lower.hlsl.textures.SpellTextures;
import dev.atomport.internal.lower.hlsl.textures.SplitCombinedSamplers;
import dev.atomport.internal.lower.hlsl.textures.SplitComparisonSamplers;
import dev.atomport.internal.lower.hlsl.textures.TypeComparisonSamplers;
import dev.atomport.internal.lower.hlsl.textures.TypeImages;
import dev.atomport.internal.lower.polyfills.InstantiateHelpers;
import dev.atomport.internal.print.hlsl.HlslDialect;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.stage.mesh.AssignMeshOutputs;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;

/** The lowerings to HLSL, in order. */
public final class HlslWriter implements Writer {
    private final StageLinks links;
    private final Decisions decisions;

    /** For a shader that is ported alone. */
    public HlslWriter() {
        this(StageLinks.NONE, new Decisions());
    }

    public HlslWriter(StageLinks links, Decisions decisions) {
        this.decisions = decisions;
        this.links = links;
    }

    @Override
    public Lowered lower(Shader source, Options options, Diagnostics diagnostics) {
        ShaderModel model = new ShaderModel(options.shaderModel());
        Shader shader;
        try {
            shader = BufferMeshOutputs.run(DropEmptyMeshCounts.run(source), diagnostics);
            shader = ZeroUnsetDistances.run(AssignMeshOutputs.run(shader));
            shader = WrapPayloads.run(BoundShaderRecord.run(shader, diagnostics));
            shader = UnwindToEntry.run(SetPayloadTypeApart.run(shader));
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
            return new Lowered(source, new HlslDialect(source, model.tenths()));
        }

        // These read the source's own types, before padding and splitting change them.
        if (shader.needs(Form.SPECIALIZATION)) {
            shader = new GuardZeroDefaults(diagnostics).rewrite(shader);
            shader = new FreezeSpecialization(shader, options, diagnostics).rewrite(shader);
        }
        shader = new FoldCompileTimeConstants().rewrite(shader);
        shader = new ExpandEquality().rewrite(shader);
        shader = shader.needs(Form.ATTRIBUTE) ? new DropUnrollHints(shader, diagnostics).rewrite(shader) : shader;
        shader = ZeroUnsetVariables.run(shader);
        shader = shader.needs(Form.ARRAY) ? new ReturnArraysByParameter().rewrite(shader) : shader;
        shader = shader.needs(Form.SWITCH) ? new HoistCaseVariables().rewrite(shader) : shader;
        shader = shader.needs(Form.SHARED) ? new ClearSharedMemory(shader).rewrite(shader) : shader;
        shader = shader.stage() == Stage.FRAGMENT ? new InterlockByOrderedViews(shader).rewrite(shader) : shader;
        shader = ReturnAfterDiscard.run(shader);

        // Memory. Splitting keeps every symbol that the plan knows, and leaves only accesses that the plan allows.
        StoragePlan plan = new StoragePlan(shader, model, decisions);
        if (shader.needs(Form.WRITTEN_BACK) || !plan.keepsEveryPlace()) {
            shader = new SplitStoredAccesses(shader, plan).rewrite(shader);
        }
        ComputedOffsets offsets = new ComputedOffsets();
        shader = new DeclareStorage(shader, plan, model, offsets, diagnostics).rewrite(shader);
        shader = ComputeAddresses.run(shader, model, diagnostics);
        if (shader.needs(Form.ATOMIC_COUNTER)) {
            shader = new CountersToRawBuffers(shader, diagnostics).rewrite(shader);
        }

        // Textures. Queries go before the images are retyped, which hides that a cube is one.
        if (shader.needs(Form.TEXTURE)) {
            shader = SplitComparisonSamplers.run(new SplitCombinedSamplers().rewrite(shader));
            shader = new TypeComparisonSamplers(shader).rewrite(shader);
            shader = new SpellTextures(shader, model, diagnostics).rewrite(shader);
            shader = new TypeImages(shader, model, diagnostics).rewrite(shader);
        }
        shader = new MeasureInPlace().rewrite(shader);

        // An atomic's place must not be mistaken for a load, so atomics go first. Ordered ones add barriers.
        AtomicsToInterlocked atomics = new AtomicsToInterlocked(source, model, diagnostics);
        shader = atomics.rewrite(shader);
        shader = new SpellRawAccesses(model, diagnostics).rewrite(shader);

        shader = SpellPipelineCalls.run(shader, model, diagnostics);
        // These add refs to system values that the entry point then turns into parameters.
        shader = new ReplaceSystemValues(shader, model, options.bindingRules(), diagnostics).rewrite(shader);
        shader = DropRefused.run(shader, diagnostics);
        if (!diagnostics.hasErrors()) {
            shader = PassPayloads.run(BuildHlslEntry.run(shader, options, links, diagnostics), diagnostics);
            shader = QualifyPayloads.run(expressions(shader, options, diagnostics), model);
            shader = atomics.temporaries().isEmpty()
                    ? shader
                    : new GatherTemporaries(atomics.temporaries()).rewrite(shader);
            shader = new AssignRegisters(source, model, decisions, diagnostics).run(shader, options.bindingRules());
            CheckDirect3dLimits.run(shader, model, diagnostics);
            if (model.isLegacy()) {
                new ReportOptionalFeatures(shader.stage(), diagnostics).shader(shader);
            }
        }
        return new Lowered(shader, new HlslDialect(shader, model.tenths()), offsets);
    }

    private static Shader expressions(Shader entered, Options options, Diagnostics diagnostics) {
        ShaderModel model = new ShaderModel(options.shaderModel());
        Shader shader = IncludeHelperLanes.run(entered, model, diagnostics);
        shader = options.exact() ? WrapSignedArithmetic.run(shader) : shader;
        shader = StepByAssignment.ofSwizzles(shader);
        shader = new SpellBarriers(shader, diagnostics).rewrite(shader);
        if (model.isLegacy()) {
            shader = new WrapConstantBuffers().rewrite(shader);
            shader = new KeepShortCircuits(shader).rewrite(shader);
        }
        shader = new ExpandBuiltins(shader, model).rewrite(shader);
        shader = new TruncateBySwizzle().rewrite(shader);
        // After that, which takes the leading components of a matrix by subscripts.
        shader = new IndexBeforeTruncating().rewrite(shader);
        shader = new RespellSwizzles().rewrite(shader);
        shader = new WidenBytes().rewrite(shader);
        shader = new CheckShaderModel(shader.stage(), model, diagnostics).rewrite(shader);
        shader = InstantiateHelpers.run(shader, new HlslHelpers(model.tenths()));

        // The last to make sequences; lifting them adds the temporaries that a case may not declare.
        shader = new NameAggregates().rewrite(shader);
        shader = IndexHeaps.run(shader, model, diagnostics);
        shader = LiftSequences.run(shader);
        // By now a choice between arrays is two assignments, and most operands with side effects are statements.
        shader = shader.needs(Form.ARRAY) ? new CopyMatrixArrays().rewrite(shader) : shader;
        shader = LiftSequences.run(new PinOperands(shader).rewrite(shader));
        shader = model.isLegacy() ? new ContinueAfterSwitch().rewrite(shader) : shader;
        shader = new ShapeSwitchCases(model).rewrite(shader);
        shader = new CompleteControlFlow().rewrite(shader);
        if (model.isLegacy()) {
            shader = new ScopeLoopVariables().rewrite(shader);
        }

        // Only now is it known what each operand stands beside; and only a built-in's row tells how it converts.
        shader = new KeepConversions(shader).rewrite(shader);
        return SpellAddresses.run(new NameIntrinsics().rewrite(shader));
    }
}
