#pragma once

#include <QCommandLineOption>

// The shells' scripts in resources/desktop call `pricelot --complete WORDS`, with the words typed so far, and offer the
// lines that it prints. So they know every flag, and need no change with a new one.
namespace pricelot {

inline constexpr QStringView completeFlag = u"--complete";

/// Prints the candidates that start with what is typed.
void offerCompletions(const QStringList& candidates, const QString& typed);

/// What may stand as the last of the words that follow a command. Empty where that is a file or free text.
QStringList candidatesFor(const QStringList& words, const QList<QCommandLineOption>& options);

} // namespace pricelot
