package io.scengen.scenario;

/** Takes the blocks of a set as they are made. */
@FunctionalInterface
public interface BlockSink {
    /**
     * Takes what it needs from a block, which is reused afterwards. Called on any thread, in any order.
     *
     * @return the rest of the work, which is run on one thread in the order of the scenarios
     */
    Runnable accept(Block block);
}
