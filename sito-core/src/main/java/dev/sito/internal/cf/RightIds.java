package dev.sito.internal.cf;

import dev.sito.internal.model.Right;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The UUIDs that roles know rights by. */
final class RightIds {
    private static final Map<String, Right> BY_ID = Map.ofEntries(
            Map.entry("1c87578f-9e09-4ec0-a991-5629c87b1588", Right.READ),
            Map.entry("33200740-82b0-4de7-8556-d3fb25ca4328", Right.INSERT),
            Map.entry("287b74b8-3a66-4a76-ba27-4f1f6a93770e", Right.UPDATE),
            Map.entry("c0028105-4cc1-41ca-aef1-bfbd8fc8f8c4", Right.DELETE),
            Map.entry("c6de80da-a4f7-4ce9-bbeb-0b00ea564ec1", Right.USE),
            Map.entry("499e8968-ca89-43f0-9955-8756058b1b53", Right.GET),
            Map.entry("1d306db2-d97e-4b57-9b28-5d21e838cd9e", Right.SET),
            Map.entry("e060de25-bffd-42fd-bb09-f3a788d65760", Right.POSTING),
            Map.entry("f55a8f7f-2c65-404f-b530-093d9006adba", Right.UNDO_POSTING),
            Map.entry("65b6855f-85d5-4d33-ab75-be4485326dd5", Right.START),
            Map.entry("74fd69fa-368e-4292-956a-65eb2f9877bd", Right.EXECUTE),
            Map.entry("24abfe06-289a-48c5-8bb4-032c733e45c5", Right.TOTALS_CONTROL),
            Map.entry("aa6448f2-be0f-42ea-ba26-1af7f52b5b65", Right.VIEW),
            Map.entry("b7bab52d-c1b1-4bd8-8276-02db08d42352", Right.EDIT),
            Map.entry("b5f861d3-d9c5-45ec-98bf-0ed4d489a351", Right.INPUT_BY_STRING),
            Map.entry("fb88c756-91c9-4351-9cdf-e027879886c6", Right.INTERACTIVE_INSERT),
            Map.entry("b53db6ed-6e5b-4035-8d24-f10083d646ed", Right.INTERACTIVE_DELETE),
            Map.entry("d76b72ba-5388-4b7f-af64-1b351f63a1e1", Right.INTERACTIVE_SET_DELETION_MARK),
            Map.entry("798cf688-ad74-44fe-a464-236b49e910e0", Right.INTERACTIVE_CLEAR_DELETION_MARK),
            Map.entry("fa6dbe86-856a-4ac4-b8ac-bce99f8b8b22", Right.INTERACTIVE_DELETE_MARKED),
            Map.entry("013a262e-165f-4815-bdae-7a1bed6a68e4", Right.INTERACTIVE_DELETE_PREDEFINED_DATA),
            Map.entry("408c56c0-e210-4e2e-8e82-610050a08a39", Right.INTERACTIVE_SET_DELETION_MARK_PREDEFINED_DATA),
            Map.entry("e7f9daf9-eac2-4ada-9c26-c380858f3589", Right.INTERACTIVE_CLEAR_DELETION_MARK_PREDEFINED_DATA),
            Map.entry("65e5f92c-40ff-4130-9652-c0e7612d0609", Right.INTERACTIVE_DELETE_MARKED_PREDEFINED_DATA),
            Map.entry("5d167fcc-b11f-403a-9a37-1eda64c19df1", Right.INTERACTIVE_POSTING),
            Map.entry("21b4742a-d335-4234-bf0f-a3074a0e31ac", Right.INTERACTIVE_POSTING_REGULAR),
            Map.entry("4d0d77ec-8511-430d-bd77-8407f27bc8f4", Right.INTERACTIVE_UNDO_POSTING),
            Map.entry("b0c0cbfc-f2cc-4b80-8460-5d5d7a599d9d", Right.INTERACTIVE_CHANGE_OF_POSTED),
            Map.entry("3b869658-ebc9-49ff-9bb3-e7c59686f538", Right.INTERACTIVE_ACTIVATE),
            Map.entry("84487e82-eb6c-4c51-ae16-3a6db17e886d", Right.INTERACTIVE_START),
            Map.entry("5e664189-f0ee-439c-bdc5-eb81cca41ddf", Right.INTERACTIVE_EXECUTE),
            Map.entry("64319ca1-f3d8-472e-82ce-5da233e6daaa", Right.READ_DATA_HISTORY),
            Map.entry("1b762bf9-df7f-4255-bbe6-f7578f41368d", Right.READ_DATA_HISTORY_OF_MISSING_DATA),
            Map.entry("b162ff57-0296-483e-9af8-dc37576802cb", Right.UPDATE_DATA_HISTORY),
            Map.entry("c4ab1331-e58d-4a46-ad2e-fe6d80b72aa4", Right.UPDATE_DATA_HISTORY_OF_MISSING_DATA),
            Map.entry("a679c969-8ea1-4b8b-9e61-8a414ba448f4", Right.UPDATE_DATA_HISTORY_SETTINGS),
            Map.entry("5b3ea0e2-fdb9-41f6-bf6c-25747906b4cb", Right.UPDATE_DATA_HISTORY_VERSION_COMMENT),
            Map.entry("9342b152-a7ae-4c79-9b7b-f4f028a36479", Right.VIEW_DATA_HISTORY),
            Map.entry("8497054a-ffd1-4ca7-bdfe-340b9ddc050a", Right.EDIT_DATA_HISTORY_VERSION_COMMENT),
            Map.entry("479a42c0-c3e9-4ae7-bf4a-75cebc14fec4", Right.SWITCH_TO_DATA_HISTORY_VERSION),
            Map.entry("900e3c92-6e18-4874-846a-b28780b5b54c", Right.ADMINISTRATION),
            Map.entry("10b8ce49-ae3d-4a2e-afe7-1e3648bd59f7", Right.DATA_ADMINISTRATION),
            Map.entry("399d7390-8d83-4a57-b4d7-c902c15b701f", Right.CONFIGURATION_EXTENSIONS_ADMINISTRATION),
            Map.entry("4d87a22d-ca7f-40ba-a367-a4eae62f4a7f", Right.UPDATE_DATA_BASE_CONFIGURATION),
            Map.entry("8fb221e3-0d4f-43f2-ad71-1984cad63375", Right.EXCLUSIVE_MODE),
            Map.entry("4df6d046-3bf8-4dda-991c-53ba664296a5", Right.EXCLUSIVE_MODE_TERMINATION_AT_SESSION_START),
            Map.entry("fd05f656-7a23-43a4-8996-f480a806fb97", Right.ACTIVE_USERS),
            Map.entry("1c799cf9-342d-4bf7-9b6f-951a009228ce", Right.EVENT_LOG),
            Map.entry("3c00c6ee-844e-4620-85e4-671e72f114d9", Right.THIN_CLIENT),
            Map.entry("bd33c881-192c-4ef7-a51d-b146e38c5078", Right.WEB_CLIENT),
            Map.entry("1e50809b-73ed-4935-bb77-2616c4cabdf5", Right.MOBILE_CLIENT),
            Map.entry("29da0973-3b85-40e5-89da-bce02dbab08e", Right.THICK_CLIENT),
            Map.entry("02119c69-f08a-4142-9426-3725d74b7719", Right.EXTERNAL_CONNECTION),
            Map.entry("07ef4641-f7da-417a-bd75-35c40a17c2f7", Right.AUTOMATION),
            Map.entry("f7c6a0bb-bca6-4cd3-9146-832971cd7073", Right.ANALYTICS_SYSTEM_CLIENT),
            Map.entry("265eec41-3ce1-4a07-bc3b-253d44c9a4f4", Right.TECHNICAL_SPECIALIST_MODE),
            Map.entry("3762abec-3836-446a-83ce-3e05001bca8b", Right.COLLABORATION_SYSTEM_INFO_BASE_REGISTRATION),
            Map.entry("d066966a-ff6a-4a41-bd68-6191cab083bc", Right.MAIN_WINDOW_MODE_NORMAL),
            Map.entry("f6168734-8b8d-4a88-ab39-ef6b51758e83", Right.MAIN_WINDOW_MODE_WORKPLACE),
            Map.entry("b9b44b51-3ac9-47cd-8b5a-df51afdcceb0", Right.MAIN_WINDOW_MODE_EMBEDDED_WORKPLACE),
            Map.entry("818fc6c3-4691-44e3-a80c-e8d424730ead", Right.MAIN_WINDOW_MODE_FULLSCREEN_WORKPLACE),
            Map.entry("155a0b35-4343-4047-989b-d385373b063e", Right.MAIN_WINDOW_MODE_KIOSK),
            Map.entry("d8682bbb-7800-4aa0-8590-d3cb11fe2a29", Right.SAVE_USER_DATA),
            Map.entry("7b8359dd-7d4e-4bcd-a61c-b4b26eae19c6", Right.INTERACTIVE_OPEN_EXT_DATA_PROCESSORS),
            Map.entry("eb29e198-c338-4a20-a253-be6fc3dd44d9", Right.INTERACTIVE_OPEN_EXT_REPORTS),
            Map.entry("31c3d4f6-7d02-4654-a14e-06aacafcb4fa", Right.OUTPUT));

    /** Any right with an unknown UUID may be one of these. */
    static final Set<Right> WITHOUT_ID = EnumSet.complementOf(EnumSet.copyOf(BY_ID.values()));

    private RightIds() {}

    static Optional<Right> find(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }
}
