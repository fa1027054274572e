package dev.atomport.internal.explore;

import java.util.List;

/**
 * A way into states that the groups which are promised progress cannot leave.
 *
 * @param path the units that step, in order, up to such a state
 * @param cycle the steps of some turns that those groups then take
 * @param unbegun a group that has not begun there, or -1
 */
public record Hang(List<Integer> path, List<Integer> cycle, int unbegun) {}
