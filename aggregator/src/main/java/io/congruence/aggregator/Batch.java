package io.congruence.aggregator;

import io.congruence.contracts.Codec;
import io.congruence.contracts.v1.AssetBatch;
import io.congruence.contracts.v1.LiabilityBatch;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.model.Model;
import io.congruence.engine.study.Strategy;
import io.congruence.worker.AssetMessages;
import io.congruence.worker.LiabilityMessages;
import java.util.function.Function;

/** The liability states and the asset states of one batch of scenarios, decoded from their messages. */
record Batch(int number, int firstScenario, LiabilityStates liabilities, AssetStates assets) {
    /** Refuses a message whose scenarios or years are not those that the study gives this batch. */
    static Batch of(Model study, byte[] liabilityHalf, byte[] assetHalf) {
        LiabilityBatch liabilities = Codec.LIABILITY_BATCH.decode(liabilityHalf);
        AssetBatch assets = Codec.ASSET_BATCH.decode(assetHalf);
        int number = liabilities.getBatch();
        LiabilityMessages.shape(liabilities).requireIs(study, number);
        AssetMessages.shape(assets).requireIs(study, number);
        return new Batch(
                number,
                liabilities.getFirstScenario(),
                LiabilityMessages.states(liabilities),
                AssetMessages.states(assets));
    }

    Function<Strategy, Outcomes> projection(Model study) {
        return study.projection(liabilities, assets, firstScenario);
    }
}
