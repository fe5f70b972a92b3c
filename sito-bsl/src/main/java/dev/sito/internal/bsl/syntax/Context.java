package dev.sito.internal.bsl.syntax;

import dev.sito.internal.text.Names;
import java.util.Set;

/** Where code runs. It decides which symbols of the preprocessor are true. */
public enum Context {
    SERVER("Server Сервер AtServer НаСервере"),
    THIN_CLIENT("Client Клиент AtClient НаКлиенте ThinClient ТонкийКлиент"),
    WEB_CLIENT("Client Клиент AtClient НаКлиенте WebClient ВебКлиент"),
    MOBILE_CLIENT("Client Клиент AtClient НаКлиенте MobileClient МобильныйКлиент"),
    MANAGED_THICK_CLIENT(
            "Client Клиент AtClient НаКлиенте ThickClientManagedApplication ТолстыйКлиентУправляемоеПриложение"),
    ORDINARY_THICK_CLIENT(
            "Client Клиент AtClient НаКлиенте ThickClientOrdinaryApplication ТолстыйКлиентОбычноеПриложение"),
    EXTERNAL_CONNECTION("ExternalConnection ВнешнееСоединение");

    private final Set<String> symbols;

    Context(String symbols) {
        this.symbols = Set.of(Names.fold(symbols).split(" ", -1));
    }

    boolean defines(Name symbol) {
        return symbols.contains(symbol.key());
    }
}
