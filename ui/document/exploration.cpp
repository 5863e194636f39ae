#include "ui/document/exploration.h"

namespace pricelot {

Exploration::Exploration(const Document& document) : document_(document) {
    connect(&document, &Document::currentSwitched, this, [this] { whatIf_ = {}; });
}

void Exploration::setPinned(bool isPinned) {
    const Entry& entry = document_.current();
    pinned_.reset();
    pinnedName_ = document_.currentName();
    if (isPinned && entry.advice.solution.best) {
        pinned_ = {tr("Pinned"), Ink::Pinned, entry.item, *entry.advice.solution.best};
    }
    emit changed();
}

void Exploration::setPlanned(const std::optional<Scenario>& planned) {
    if (std::exchange(planned_, planned) || planned) {
        emit changed();
    }
}

void Exploration::setWhatIf(const Choice& choice) {
    whatIf_ = choice;
    emit changed();
}

std::optional<Outcome> Exploration::whatIfOutcome() const {
    const Entry& entry = document_.current();
    if (whatIf_ == Choice{} || !entry.advice.solution.best) {
        return std::nullopt;
    }
    return complete(entry.item, whatIf_);
}

std::optional<Scene> Exploration::scene() const {
    const Entry& entry = document_.current();
    const Advice& advice = entry.advice;
    if (!advice.solution.best) {
        return std::nullopt;
    }
    Scene scene{
        {tr("Best"), Ink::Best, entry.item, *advice.solution.best}, {}, advice.reorderPoint, document_.currentUnits()};
    if (pinned_) {
        scene.others.push_back(*pinned_);
    }
    if (planned_) {
        scene.others.push_back(*planned_);
    }
    if (advice.today && advice.today->outcome && advice.today->outcome->policy != scene.best.outcome.policy) {
        scene.others.push_back({tr("Today"), Ink::Today, entry.item, *advice.today->outcome});
    }
    if (const std::optional<Outcome> outcome = whatIfOutcome()) {
        scene.others.push_back({tr("What if"), Ink::WhatIf, entry.item, *outcome});
    }
    return scene;
}

} // namespace pricelot
