package org.loadevents.knimetests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.V17;

import org.junit.jupiter.api.Test;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.ClassNode;

/** The link check finds each kind of fault. The JDK plays the real library, so this needs no KNIME. */
class LinkCheckTest {
    private static final int INTERFACE = ACC_PUBLIC | ACC_INTERFACE | ACC_ABSTRACT;

    private final LinkCheck check = new LinkCheck(ClassLoader.getPlatformClassLoader(), "java/");

    @Test
    void inheritedMethodMayBeDeclaredOnTheSubtype() {
        ClassNode list = type(INTERFACE, "java/util/List", "java/lang/Iterable");
        list.visitMethod(ACC_PUBLIC, "stream", "()Ljava/util/stream/Stream;", null, null);
        assertThat(check.faultsOfDeclaration(list)).isEmpty();
    }

    @Test
    void abstractClassDeclaredAsInterfaceIsAFault() {
        assertThat(check.faultsOfDeclaration(type(INTERFACE, "java/lang/Number")))
                .singleElement()
                .asString()
                .contains("another kind of type");
    }

    @Test
    void wrongParentErasureModifierAndConstantAreFaults() {
        ClassNode integer = type(ACC_PUBLIC | ACC_FINAL, "java/lang/Integer", "java/lang/Runnable");
        integer.visitMethod(ACC_PUBLIC, "intValue", "()J", null, null);
        integer.visitMethod(ACC_PUBLIC, "signum", "(I)I", null, null);
        integer.visitField(ACC_PUBLIC | ACC_STATIC, "SIZE", "I", null, 64);
        assertThat(check.faultsOfDeclaration(integer))
                .containsExactly(
                        "java/lang/Integer is no java/lang/Runnable",
                        "java/lang/Integer has no intValue()J",
                        "java/lang/Integer has other modifiers on signum(I)I",
                        "java/lang/Integer has the value 32 for SIZE:I");
    }

    @Test
    void annotationNeedsItsRetentionAndItsRequiredElements() {
        assertThat(check.faultsOfDeclaration(type(INTERFACE, "java/lang/annotation/Target")))
                .contains(
                        "java/lang/annotation/Target has the retention RUNTIME",
                        "java/lang/annotation/Target requires the element value");
    }

    @Test
    void subclassThatWouldFailAtRunTimeIsAFault() {
        ClassNode user = type(ACC_PUBLIC, "User", "java/lang/Runnable");
        MethodVisitor code = user.visitMethod(ACC_PUBLIC, "notify", "()V", null, null);
        code.visitMethodInsn(INVOKEINTERFACE, "java/lang/Number", "intValue", "()I", true);
        code.visitMethodInsn(INVOKEVIRTUAL, "java/lang/Number", "longValue", "()J", false);
        user.visitField(0, "gone", "Ljava/lang/Gone;", null, null);
        assertThat(check.faultsOfUser(user))
                .containsExactlyInAnyOrder(
                        "User uses the missing type java/lang/Gone",
                        "User cannot link to java/lang/Number.intValue()I",
                        "User overrides the final notify()V",
                        "User does not implement run()V");
    }

    private static ClassNode type(int access, String name, String... interfaces) {
        ClassNode type = new ClassNode();
        type.visit(V17, access, name, null, "java/lang/Object", interfaces);
        return type;
    }
}
