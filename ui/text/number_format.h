#pragma once

#include "core/numeric/days.h"
#include "core/table/csv_style.h"

#include <QDate>
#include <QString>

namespace pricelot {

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

/// All of the whole part is kept.
double roundedForDisplay(double value, int digits);

inline QDate qDate(Day day) { return QDate(1970, 1, 1).addDays(day.time_since_epoch().count()); }
/// "Mon 4 Jan 2027"
QString dateText(Day day);

} // namespace pricelot
