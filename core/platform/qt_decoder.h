#pragma once

#include "core/platform/platform.h"

#include <QStringDecoder>

namespace pricelot::platform {

/// Knows the forms of Unicode, and legacy code pages too where Qt was built with ICU.
class QtDecoder : public Decoder {
public:
    static std::unique_ptr<Decoder> of(const std::string& encoding) {
        auto decoder = std::make_unique<QtDecoder>();
        decoder->decoder_ = QStringDecoder(encoding.c_str());
        return decoder->decoder_.isValid() ? std::move(decoder) : nullptr;
    }

    QString decode(QByteArrayView bytes) override { return decoder_(bytes); }
    [[nodiscard]] bool hasError() const override { return decoder_.hasError(); }

private:
    QStringDecoder decoder_;
};

} // namespace pricelot::platform
