#pragma once

#include <QCoreApplication>
#include <QString>

#include <string_view>

namespace pricelot {

/// `Text::tr` serves code outside a QObject.
class Text {
    Q_DECLARE_TR_FUNCTIONS(pricelot::Text)
};

/// Loads the translations for the system's language, Qt's own included. Call it before making any widget.
void useSystemLanguage();

/// A label, a tip or a whole message from `core/`, in the window's language. Any other text stays as it is.
QString coreText(std::string_view english);

inline QString qText(std::string_view text) { return QString::fromUtf8(text); }

} // namespace pricelot
