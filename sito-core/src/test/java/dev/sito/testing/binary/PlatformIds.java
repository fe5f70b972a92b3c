package dev.sito.testing.binary;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Collectors;

/** The platform's UUIDs of kinds, of their collections, and of rights. The reader has its own, so a slip in either shows. */
final class PlatformIds {
    private static final Map<String, String> BY_NAME =
            """
            Catalog cf4abea6-37b2-11d4-940f-008048da11f9
            Catalog.Attribute cf4abea7-37b2-11d4-940f-008048da11f9
            Catalog.TabularSection 932159f9-95b2-4e76-a8dd-8849fe5c5ded
            Document 061d872a-5787-460e-95ac-ed74ea3a3e84
            Document.Attribute 45e46cbc-3e24-4165-8b7b-cc98a6f80211
            Document.TabularSection 21c53e09-8950-4b5e-a6a0-1054f1bbc274
            Enum f6a80749-5ad7-400b-8519-39dc5dff2542
            Enum.EnumValue bee0a08c-07eb-40c0-8544-5c364c171465
            ChartOfCharacteristicTypes 82a1b659-b220-4d94-a9bd-14d757b95a48
            ChartOfCharacteristicTypes.Attribute 31182525-9346-4595-81f8-6f91a72ebe06
            ChartOfCharacteristicTypes.TabularSection 54e36536-7863-42fd-bea3-c5edd3122fdc
            ChartOfAccounts 238e7e88-3c5f-48b2-8a3b-81ebbecb20ed
            ChartOfAccounts.Attribute 6e65cbf5-daa8-4d8d-bef8-59723f4e5777
            ChartOfAccounts.TabularSection 4c7fec95-d1bd-4508-8a01-f1db090d9af8
            ChartOfAccounts.AccountingFlag 78bd1243-c4df-46c3-8138-e147465cb9a4
            ChartOfAccounts.ExtDimensionAccountingFlag c70ca527-5042-4cad-a315-dcb4007e32a3
            ChartOfCalculationTypes 30b100d6-b29f-47ac-aec7-cb8ca8a54767
            ChartOfCalculationTypes.Attribute 0dc22ad2-476a-4794-afae-cfa7ed251752
            ChartOfCalculationTypes.TabularSection 054aa8cf-faa6-4634-aef4-1087ca0d88fc
            BusinessProcess fcd3404e-1523-48ce-9bc0-ecdb822684a1
            BusinessProcess.Attribute 87c988de-ecbf-413b-87b0-b9516df05e28
            BusinessProcess.TabularSection a3fe6537-d787-40f7-8a06-419d2f0c1cfd
            Task 3e63355c-1378-4953-be9b-1deb5fb6bec5
            Task.Attribute 8ddfb495-c5fc-46b9-bdc5-bcf58341bff0
            Task.AddressingAttribute e97c0570-251c-4566-b0f1-10686820f143
            Task.TabularSection ee865d4b-a458-48a0-b38f-5a26898feeb0
            ExchangePlan 857c4a91-e5f4-4fac-86ec-787626f1c108
            ExchangePlan.Attribute 1a1b4fea-e093-470d-94ff-1d2f16cda2ab
            ExchangePlan.TabularSection 52293f4b-f98c-43ea-a80f-41047ae7ab58
            DocumentJournal 4612bd75-71b7-4a5c-8cc5-2b0b65f9fa0d
            DocumentJournal.Column 5aee69df-0513-4c6c-9815-103102471712
            Constant 0195e80c-b157-11d4-9435-004095e12fc7
            InformationRegister 13134201-f60b-11d5-a3c7-0050bae0a776
            InformationRegister.Dimension 13134203-f60b-11d5-a3c7-0050bae0a776
            InformationRegister.Resource 13134202-f60b-11d5-a3c7-0050bae0a776
            InformationRegister.Attribute a2207540-1400-11d6-a3c7-0050bae0a776
            AccumulationRegister b64d9a40-1642-11d6-a3c7-0050bae0a776
            AccumulationRegister.Dimension b64d9a43-1642-11d6-a3c7-0050bae0a776
            AccumulationRegister.Resource b64d9a41-1642-11d6-a3c7-0050bae0a776
            AccumulationRegister.Attribute b64d9a42-1642-11d6-a3c7-0050bae0a776
            AccountingRegister 2deed9b8-0056-4ffe-a473-c20a6c32a0bc
            AccountingRegister.Dimension 35b63b9d-0adf-4625-a047-10ae874c19a3
            AccountingRegister.Resource 63405499-7491-4ce3-ac72-43433cbe4112
            AccountingRegister.Attribute 9d28ee33-9c7e-4a1b-8f13-50aa9b36607b
            CalculationRegister f2de87a8-64e5-45eb-a22d-b3aedab050e7
            CalculationRegister.Dimension b12fc850-8210-43c8-ae05-89567e698fbb
            CalculationRegister.Resource 702b33ad-843e-41aa-8064-112cd38cc92c
            CalculationRegister.Attribute 1b304502-2216-440b-960f-60decd04bb5d
            Sequence bc587f20-35d9-11d6-a3c7-0050bae0a776
            Sequence.Dimension 437488c0-35e2-11d6-a3c7-0050bae0a776
            TabularSection.Attribute 888744e1-b616-11d4-9436-004095e12fc7
            Role 09736b02-9cac-4e3f-b4f7-d3e9576ab948
            SessionParameter 24c43748-c938-45d0-8d14-01424a72b11e
            FunctionalOption af547940-3268-434f-a3e7-e47d6d2638c3
            CommonAttribute 15794563-ccec-41f6-a83c-ec5f7b9a5bc1
            CommonModule 0fe48980-252d-11d6-a3c7-0050bae0a776
            Report 631b75a0-29e2-11d6-a3c7-0050bae0a776
            DataProcessor bf845118-327b-4682-b5c6-285d2a0eb296
            Subsystem 37f2fa9a-b276-11d4-9435-004095e12fc7
            CommonForm 07ee8426-87f1-11d5-b99c-0050bae0a95d
            CommonCommand 2f1a5187-fb0e-4b05-9489-dc5dd6412348
            FilterCriterion 3e7bfcc0-067d-11d6-a3c7-0050bae0a776
            WebService 8657032e-7740-4e1d-a3ba-5dd6e8afb78f
            HTTPService 0fffc09c-8f4c-47cc-b41c-8d5c5a221d79
            IntegrationService bf3420b0-f6f9-41a0-b83a-fe9d4ab0b65d
            ExternalDataSource 5274d9fc-9c3a-4a71-8f5e-a0db8ab23de5
            READ 1c87578f-9e09-4ec0-a991-5629c87b1588
            INSERT 33200740-82b0-4de7-8556-d3fb25ca4328
            UPDATE 287b74b8-3a66-4a76-ba27-4f1f6a93770e
            DELETE c0028105-4cc1-41ca-aef1-bfbd8fc8f8c4
            USE c6de80da-a4f7-4ce9-bbeb-0b00ea564ec1
            GET 499e8968-ca89-43f0-9955-8756058b1b53
            SET 1d306db2-d97e-4b57-9b28-5d21e838cd9e
            POSTING e060de25-bffd-42fd-bb09-f3a788d65760
            UNDO_POSTING f55a8f7f-2c65-404f-b530-093d9006adba
            START 65b6855f-85d5-4d33-ab75-be4485326dd5
            EXECUTE 74fd69fa-368e-4292-956a-65eb2f9877bd
            TOTALS_CONTROL 24abfe06-289a-48c5-8bb4-032c733e45c5
            VIEW aa6448f2-be0f-42ea-ba26-1af7f52b5b65
            EDIT b7bab52d-c1b1-4bd8-8276-02db08d42352
            INPUT_BY_STRING b5f861d3-d9c5-45ec-98bf-0ed4d489a351
            INTERACTIVE_INSERT fb88c756-91c9-4351-9cdf-e027879886c6
            INTERACTIVE_DELETE b53db6ed-6e5b-4035-8d24-f10083d646ed
            INTERACTIVE_SET_DELETION_MARK d76b72ba-5388-4b7f-af64-1b351f63a1e1
            INTERACTIVE_CLEAR_DELETION_MARK 798cf688-ad74-44fe-a464-236b49e910e0
            INTERACTIVE_DELETE_MARKED fa6dbe86-856a-4ac4-b8ac-bce99f8b8b22
            INTERACTIVE_DELETE_PREDEFINED_DATA 013a262e-165f-4815-bdae-7a1bed6a68e4
            INTERACTIVE_SET_DELETION_MARK_PREDEFINED_DATA 408c56c0-e210-4e2e-8e82-610050a08a39
            INTERACTIVE_CLEAR_DELETION_MARK_PREDEFINED_DATA e7f9daf9-eac2-4ada-9c26-c380858f3589
            INTERACTIVE_DELETE_MARKED_PREDEFINED_DATA 65e5f92c-40ff-4130-9652-c0e7612d0609
            INTERACTIVE_POSTING 5d167fcc-b11f-403a-9a37-1eda64c19df1
            INTERACTIVE_POSTING_REGULAR 21b4742a-d335-4234-bf0f-a3074a0e31ac
            INTERACTIVE_UNDO_POSTING 4d0d77ec-8511-430d-bd77-8407f27bc8f4
            INTERACTIVE_CHANGE_OF_POSTED b0c0cbfc-f2cc-4b80-8460-5d5d7a599d9d
            INTERACTIVE_ACTIVATE 3b869658-ebc9-49ff-9bb3-e7c59686f538
            INTERACTIVE_START 84487e82-eb6c-4c51-ae16-3a6db17e886d
            INTERACTIVE_EXECUTE 5e664189-f0ee-439c-bdc5-eb81cca41ddf
            READ_DATA_HISTORY 64319ca1-f3d8-472e-82ce-5da233e6daaa
            READ_DATA_HISTORY_OF_MISSING_DATA 1b762bf9-df7f-4255-bbe6-f7578f41368d
            UPDATE_DATA_HISTORY b162ff57-0296-483e-9af8-dc37576802cb
            UPDATE_DATA_HISTORY_OF_MISSING_DATA c4ab1331-e58d-4a46-ad2e-fe6d80b72aa4
            UPDATE_DATA_HISTORY_SETTINGS a679c969-8ea1-4b8b-9e61-8a414ba448f4
            UPDATE_DATA_HISTORY_VERSION_COMMENT 5b3ea0e2-fdb9-41f6-bf6c-25747906b4cb
            VIEW_DATA_HISTORY 9342b152-a7ae-4c79-9b7b-f4f028a36479
            EDIT_DATA_HISTORY_VERSION_COMMENT 8497054a-ffd1-4ca7-bdfe-340b9ddc050a
            SWITCH_TO_DATA_HISTORY_VERSION 479a42c0-c3e9-4ae7-bf4a-75cebc14fec4
            ADMINISTRATION 900e3c92-6e18-4874-846a-b28780b5b54c
            DATA_ADMINISTRATION 10b8ce49-ae3d-4a2e-afe7-1e3648bd59f7
            CONFIGURATION_EXTENSIONS_ADMINISTRATION 399d7390-8d83-4a57-b4d7-c902c15b701f
            UPDATE_DATA_BASE_CONFIGURATION 4d87a22d-ca7f-40ba-a367-a4eae62f4a7f
            EXCLUSIVE_MODE 8fb221e3-0d4f-43f2-ad71-1984cad63375
            EXCLUSIVE_MODE_TERMINATION_AT_SESSION_START 4df6d046-3bf8-4dda-991c-53ba664296a5
            ACTIVE_USERS fd05f656-7a23-43a4-8996-f480a806fb97
            EVENT_LOG 1c799cf9-342d-4bf7-9b6f-951a009228ce
            THIN_CLIENT 3c00c6ee-844e-4620-85e4-671e72f114d9
            WEB_CLIENT bd33c881-192c-4ef7-a51d-b146e38c5078
            MOBILE_CLIENT 1e50809b-73ed-4935-bb77-2616c4cabdf5
            THICK_CLIENT 29da0973-3b85-40e5-89da-bce02dbab08e
            EXTERNAL_CONNECTION 02119c69-f08a-4142-9426-3725d74b7719
            AUTOMATION 07ef4641-f7da-417a-bd75-35c40a17c2f7
            ANALYTICS_SYSTEM_CLIENT f7c6a0bb-bca6-4cd3-9146-832971cd7073
            TECHNICAL_SPECIALIST_MODE 265eec41-3ce1-4a07-bc3b-253d44c9a4f4
            COLLABORATION_SYSTEM_INFO_BASE_REGISTRATION 3762abec-3836-446a-83ce-3e05001bca8b
            MAIN_WINDOW_MODE_NORMAL d066966a-ff6a-4a41-bd68-6191cab083bc
            MAIN_WINDOW_MODE_WORKPLACE f6168734-8b8d-4a88-ab39-ef6b51758e83
            MAIN_WINDOW_MODE_EMBEDDED_WORKPLACE b9b44b51-3ac9-47cd-8b5a-df51afdcceb0
            MAIN_WINDOW_MODE_FULLSCREEN_WORKPLACE 818fc6c3-4691-44e3-a80c-e8d424730ead
            MAIN_WINDOW_MODE_KIOSK 155a0b35-4343-4047-989b-d385373b063e
            SAVE_USER_DATA d8682bbb-7800-4aa0-8590-d3cb11fe2a29
            INTERACTIVE_OPEN_EXT_DATA_PROCESSORS 7b8359dd-7d4e-4bcd-a61c-b4b26eae19c6
            INTERACTIVE_OPEN_EXT_REPORTS eb29e198-c338-4a20-a253-be6fc3dd44d9
            OUTPUT 31c3d4f6-7d02-4654-a14e-06aacafcb4fa
            """.lines().map(line -> line.split(" ")).collect(Collectors.toMap(words -> words[0], words -> words[1]));

    private PlatformIds() {}

    static String of(String name) {
        return requireNonNull(BY_NAME.get(name), name);
    }
}
