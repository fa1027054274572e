package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.lower.DropRefused;
import dev.atomport.internal.lower.DropUnused;
import dev.atomport.internal.lower.LiftSequences;
import dev.atomport.internal.lower.SpellAddresses;
import dev.atomport.internal.lower.Writer;
import dev.atomport.internal.lower.glsl.buffers.DropUnreadDimensions;
import dev.atomport.internal.lower.glsl.buffers.ExtractRawAccessors;
import dev.atomport.internal.lower.glsl.buffers.HoldConstantAddresses;
import dev.atomport.internal.lower.glsl.buffers.HoldPointeeResults;
import dev.atomport.internal.lower.glsl.buffers.LowerBuffers;
import dev.atomport.internal.lower.glsl.buffers.MarkCoherent;
import dev.atomport.internal.lower.glsl.buffers.NameStructSizes;
import dev.atomport.internal.lower.glsl.buffers.RestoreBlocks;
import dev.atomport.internal.lower.glsl.buffers.RestorePointers;
import dev.atomport.internal.lower.glsl.buffers.StripMemberLayouts;
import dev.atomport.internal.lower.glsl.expressions.DroppedGuards;
import dev.atomport.internal.lower.glsl.expressions.ExpandAssignments;
import dev.atomport.internal.lower.glsl.expressions.ExpandFlatCasts;
import dev.atomport.internal.lower.glsl.expressions.GuardCorners;
import dev.atomport.internal.lower.glsl.expressions.GuardOperators;
import dev.atomport.internal.lower.glsl.expressions.InlineBuiltins;
import dev.atomport.internal.lower.glsl.expressions.KeepMacroLiterals;
import dev.atomport.internal.lower.glsl.expressions.PinArguments;
import dev.atomport.internal.lower.glsl.expressions.RetypeMatrices;
import dev.atomport.internal.lower.glsl.expressions.RoundConstants;
import dev.atomport.internal.lower.glsl.expressions.SimplifyConversions;
import dev.atomport.internal.lower.glsl.expressions.SpellAtomics;
import dev.atomport.internal.lower.glsl.expressions.SpellBuiltins;
import dev.atomport.internal.lower.glsl.expressions.SpellPipelineCalls;
import dev.atomport.internal.lower.glsl.expressions.SplitMatrices;
import dev.atomport.internal.lower.glsl.expressions.SpreadPrecise;
import dev.atomport.internal.lower.glsl.expressions.WriteConversions;
import dev.atomport.internal.lower.glsl.handles.EncodeHandles;
import dev.atomport.internal.lower.glsl.handles.FlattenResourceArrays;
import dev.atomport.internal.lower.glsl.handles.PassQueryArrays;
import dev.atomport.internal.lower.glsl.handles.PassedHandles;
import dev.atomport.internal.lower.glsl.handles.SpecialiseFunctions;
import dev.atomport.internal.lower.glsl.handles.SplitReassignedHandles;
import dev.atomport.internal.lower.glsl.handles.SpreadNonUniform;
import dev.atomport.internal.lower.glsl.polyfills.GlslHelpers;
import dev.atomport.internal.lower.glsl.polyfills.HoistHelpers;
import dev.atomport.internal.lower.glsl.statements.DemoteDiscards;
import dev.atomport.internal.lower.glsl.statements.ExcludeHelperLanes;
import dev.atomport.internal.lower.glsl.statements.FillEmptyStructs;
import dev.atomport.internal.lower.glsl.statements.LowerControlFlow;
import dev.atomport.internal.lower.glsl.statements.MergeDeclarations;
import dev.atomport.internal.lower.glsl.statements.NameBitFields;
import dev.atomport.internal.lower.glsl.statements.RelaxConstants;
import dev.atomport.internal.lower.glsl.targets.AdaptEsOutputs;
import dev.atomport.internal.lower.glsl.targets.GlslProfile;
import dev.atomport.internal.lower.glsl.targets.LowerLayouts;
import dev.atomport.internal.lower.glsl.targets.RefuseConstantIds;
import dev.atomport.internal.lower.glsl.targets.RefuseOtherStages;
import dev.atomport.internal.lower.glsl.targets.ReplaceVulkanConstants;
import dev.atomport.internal.lower.glsl.targets.ReportTextureUnits;
import dev.atomport.internal.lower.glsl.targets.WidenPrecision;
import dev.atomport.internal.lower.glsl.textures.ArrangeLookups;
import dev.atomport.internal.lower.glsl.textures.BranchOnOffsets;
import dev.atomport.internal.lower.glsl.textures.ChooseImageFormats;
import dev.atomport.internal.lower.glsl.textures.CombineSamplers;
import dev.atomport.internal.lower.glsl.textures.InsertInterlock;
import dev.atomport.internal.lower.glsl.textures.JoinPairedSamplers;
import dev.atomport.internal.lower.glsl.textures.LowerImages;
import dev.atomport.internal.lower.glsl.textures.SeparateHeapAtomics;
import dev.atomport.internal.lower.glsl.textures.SpellLookups;
import dev.atomport.internal.lower.polyfills.InstantiateHelpers;
import dev.atomport.internal.print.glsl.GlslDialect;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import java.util.List;
import java.util.function.Predicate;

/** The lowerings to GLSL, in order. */
public final class GlslWriter implements Writer {
    private final Decisions decisions;

    /** For a shader that is ported alone. */
    public GlslWriter() {
        this(new Decisions());
    }

    public GlslWriter(Decisions decisions) {
        this.decisions = decisions;
    }

    @Override
    public Lowered lower(Shader source, Options options, Diagnostics diagnostics) {
        GlslProfile profile = new GlslProfile(options);
        Shader shader = source;
        try {
            profile.checkVersion(source.origin());
            shader = DropRefused.run(profile.refuseMissing(passes(source, options, diagnostics)), diagnostics);
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
        }
        if (diagnostics.hasErrors()) {
            return new Lowered(shader, new GlslDialect(shader.stage(), options.target(), List.of()));
        }
        shader = DropUnused.synthesised(shader);
        if (options.target() != GlslTarget.VULKAN) {
            ReportTextureUnits.run(shader, diagnostics);
        }
        return new Lowered(
                shader, new GlslDialect(shader.stage(), options.target(), profile.preamble(shader, decisions)));
    }

    private Shader passes(Shader source, Options options, Diagnostics diagnostics) {
        GlslTarget target = options.target();
        boolean vulkan = target == GlslTarget.VULKAN;
        Shader shader = vulkan
                ? new RefuseConstantIds().rewrite(source)
                : new ReplaceVulkanConstants(source, target, diagnostics).rewrite(source);
        shader = LowerLayouts.run(new RefuseOtherStages(shader, diagnostics).rewrite(shader), options, diagnostics);
        shader = NameStructSizes.run(DropUnreadDimensions.run(shader, diagnostics));
        shader = SpreadPrecise.run(shader, decisions); // while values still flow as the source has them
        shader = InsertInterlock.run(shader); // while handles still have the type that says so
        shader = new ExpandFlatCasts().rewrite(shader); // before handles are followed through structs
        shader = RestorePointers.run(new RoundConstants().rewrite(shader));

        // Afterwards every handle names its resource, except for the parameters that Vulkan allows.
        boolean nonUniform = SpreadNonUniform.isUsedBy(shader);
        shader = new BranchOnOffsets(shader, diagnostics).rewrite(shader); // its functions take handles
        shader = new ExtractRawAccessors().rewrite(shader); // its functions take the buffer
        Predicate<Variable> passes = vulkan ? PassedHandles.in(shader, nonUniform, decisions) : parameter -> false;
        shader = SpecialiseFunctions.run(SplitReassignedHandles.run(shader), passes, diagnostics);
        shader = new FlattenResourceArrays().rewrite(shader);
        shader = EncodeHandles.run(shader, passes, diagnostics);
        shader = SpreadNonUniform.run(shader, nonUniform, decisions);
        shader = vulkan ? JoinPairedSamplers.run(shader) : CombineSamplers.run(shader, target, diagnostics);

        shader = MarkCoherent.run(shader, decisions);
        shader = ChooseImageFormats.run(SeparateHeapAtomics.run(shader), target, decisions, diagnostics);
        shader = new ExpandAssignments().rewrite(shader); // the rest see only compound assignments that GLSL has
        shader = LowerImages.run(shader);
        shader = LowerBuffers.run(
                RestoreBlocks.run(shader), target, decisions); // while types still have Direct3D's layout
        shader = NameBitFields.run(FillEmptyStructs.run(StripMemberLayouts.run(shader)));
        shader = new RetypeMatrices().rewrite(new SplitMatrices().rewrite(shader));

        // From here on, operators and built-ins that GLSL lacks have only scalars and vectors as operands.
        DroppedGuards dropped = new DroppedGuards(diagnostics);
        shader = options.exact() ? new GuardCorners(dropped).rewrite(shader) : shader;
        shader = GuardOperators.run(shader, dropped);
        shader = LowerControlFlow.run(shader, target);
        boolean demotes = source.mode(ExecutionMode.HELPERS_IN_WAVES) != null
                || DemoteDiscards.areHelpersNoticed(shader, options.exact());
        shader = new InlineBuiltins(shader, target).rewrite(shader);
        if (source.stage() == Stage.FRAGMENT && source.mode(ExecutionMode.HELPERS_IN_WAVES) == null) {
            shader = new ExcludeHelperLanes(shader).rewrite(shader); // counts of lanes are ballots by now
        }
        shader = demotes ? DemoteDiscards.run(shader) : shader;
        shader = target == GlslTarget.ES ? AdaptEsOutputs.run(shader, diagnostics) : shader;
        shader = new ArrangeLookups(shader, target).rewrite(shader);
        shader = HoistHelpers.run(InstantiateHelpers.run(shader, new GlslHelpers()));
        shader = new HoldPointeeResults().rewrite(PassQueryArrays.run(shader));
        shader = new PinArguments(shader).rewrite(shader); // helpers are functions too
        shader = target == GlslTarget.ES ? new WidenPrecision().rewrite(shader) : shader;
        shader = new SpellAtomics(shader, target).rewrite(shader);
        shader = LiftSequences.run(new HoldConstantAddresses().rewrite(shader));
        shader = SpellLookups.run(shader); // after lifting, since no temporary can hold a combined sampler
        shader = new SpellPipelineCalls(shader.stage()).rewrite(shader); // likewise for a ray query
        shader = new SpellBuiltins().rewrite(shader);
        shader = new MergeDeclarations().rewrite(shader);
        shader = RelaxConstants.run(shader, target); // once it is known which functions are called
        shader = target == GlslTarget.ES ? LiftSequences.run(shader) : shader;

        // Last, because every other pass converts, and because operands then no longer have exact types.
        shader = WriteConversions.run(new SimplifyConversions(shader).rewrite(shader), target);
        shader = target == GlslTarget.ES ? shader : KeepMacroLiterals.run(shader); // ES converts nothing by itself
        return SpellAddresses.run(shader, decisions);
    }
}
