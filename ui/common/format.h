#pragma once

#include "core/model/phrase.h"
#include "core/model/policy.h"
#include "core/sheet/csv_writer.h"
#include "core/sheet/entry.h"
#include "ui/common/language.h"

#include <QString>

namespace pricelot {

inline QString qText(std::string_view text) { return QString::fromUtf8(text); }

/// The user's locale's.
DecimalMark localMark();
/// What the user's spreadsheet expects of a file.
CsvStyle localCsvStyle();

/// In the user's locale, with about this many significant digits but all of the whole part.
QString numberText(double value, int digits = 4);
/// "12.3%", from a share.
QString percentText(double share);
/// A number for a field: no thousands separators, and enough digits to show what was typed.
QString editText(double value);
/// An input as it is shown at rest: as it was typed, or with few digits if it was computed.
double roundedInput(double value, Dimension dimension);

/// "Order cost K"
QString labelOf(Parameter parameter);
QString labelOf(Result result);
QString labelOf(ParameterGroup group);
/// Empty for a field without a fixed name.
QString labelOf(Field field);
/// "K", or the label of an input that has no symbol.
QString symbolOf(Parameter parameter);
/// "order cost", for the middle of a sentence.
QString wordsFor(Parameter parameter);

/// Makes a tooltip that wraps, and shows the text as it is even if it looks like markup.
QString plainTip(const QString& text);
/// "a, b and c"
QString listed(const QStringList& parts);
/// "1 item", "1,200 items"
QString countOfItems(std::size_t count);

/// With a capital and a full stop.
QString asSentence(const QString& clause);
/// The same for a message of the core, which is translated.
QString sentenceOf(const std::string& message);
/// The same for a sheet's `fit_warning`, which holds such messages between semicolons.
QString fitWarningText(const std::string& cell);

/// Writes figures in an item's own currency and time unit.
struct Units {
    QString currency{};
    QString time{};
    bool countsWhole = false; ///< Quantities are shown in whole units.

    /// A shop orders whole units. The paper's items, and those like them, are continuous.
    static bool countsWholeUnits(const Item& item);
    static Units ofRow(const Layout& layout, const Entry& entry);

    /// "units/week"; empty for a pure number, or money without a currency.
    [[nodiscard]] QString of(Dimension dimension) const;
    /// "Cycle T (weeks)"
    [[nodiscard]] QString title(const QString& label, Dimension dimension) const;
    [[nodiscard]] QString title(Parameter parameter) const;
    [[nodiscard]] QString title(Result result) const;

    /// A quantity's number alone: "328" or "297.6".
    [[nodiscard]] QString goods(double value) const;
    [[nodiscard]] double roundedGoods(double value) const;
    /// Real money a period is shown to the cent, unless that would hide much of it.
    [[nodiscard]] double roundedRate(double value) const;
    /// Whether `amount` gives this time in a shorter unit.
    [[nodiscard]] bool shortens(double length) const;
    /// Empty if the time unit's length is not known.
    [[nodiscard]] std::optional<double> periodsInYear() const;
    /// "$85.33", "6.66 weeks", "5.6 days" for 0.8 weeks, "$1,966.68 a week".
    [[nodiscard]] QString amount(double value, Dimension dimension) const;
    /// The number alone, with the digits that suit its kind.
    static QString figure(double value, Dimension dimension);
    /// The value that `figure` shows.
    static double rounded(double value, Dimension dimension);
    /// The same with a + or a −.
    static QString change(double value, Dimension dimension);

    bool operator==(const Units&) const = default;
};

/// A fact from the core, with the form's names for the inputs and figures in the user's locale.
QString wordsOf(const Phrase& phrase, const Units& units = {});
QString sentenceOf(const Phrase& phrase, const Units& units = {});
QString sentencesOf(const std::vector<Phrase>& phrases, const Units& units = {});

} // namespace pricelot
