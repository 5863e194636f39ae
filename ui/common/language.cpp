#include "ui/common/language.h"

#include "core/table/translation.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace pricelot {
namespace {

/// English has no file of its own, because both forms of a plural stand in the source.
class EnglishPlurals : public QTranslator {
public:
    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* /*context*/, const char* source, const char* /*comment*/, int count) const override {
        if (count < 0) {
            return {};
        }
        return QString::fromStdString(englishPlural(source, count));
    }
};

void install(QTranslator* translator) {
    translator->setParent(QCoreApplication::instance());
    QCoreApplication::installTranslator(translator);
}

bool installFile(const QString& name, const QString& folder) {
    auto translator = std::make_unique<QTranslator>();
    if (!translator->load(name, folder)) {
        return false;
    }
    install(translator.release());
    return true;
}

} // namespace

void useSystemLanguage() {
    install(new EnglishPlurals);
    // QTranslator's own search would pass over English, which has no file, and take the user's second choice.
    for (QString language : QLocale::system().uiLanguages()) {
        language.replace('-', '_');
        if (QLocale(language).language() == QLocale::English) {
            return;
        }
        if (installFile("pricelot_" + language, ":/translations")) {
            installFile("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
            return;
        }
    }
}

QString coreText(std::string_view english) { return QString::fromStdString(translated(english)); }

} // namespace pricelot
