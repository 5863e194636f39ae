#pragma once

#include "ui/text/units.h"

#include <QStringList>

namespace pricelot {

/// Makes a tooltip that wraps, and shows the text as it is even if it looks like markup.
QString plainTip(const QString& text);
/// "a, b and c"
QString listed(const QStringList& parts);
/// "1 item", "1,200 items"
QString countOfItems(std::size_t count);

/// With a capital and a full stop.
QString asSentence(const QString& clause);

/// A fact from the core, with the form's names for the inputs and figures in the user's locale.
QString wordsOf(const Phrase& phrase, const Units& units = {});
QString sentenceOf(const Phrase& phrase, const Units& units = {});
QString sentencesOf(const std::vector<Phrase>& phrases, const Units& units = {});

/// The doubts about a fit, as one sentence.
QString doubtsText(const std::vector<Phrase>& doubts);

} // namespace pricelot
