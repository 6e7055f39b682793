package org.loadevents.knimetests;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds what would compile against our declarations and then fail, or quietly differ, on the real classes. */
final class LinkCheck {
    private static final int KIND = ACC_PUBLIC | ACC_INTERFACE | ACC_ANNOTATION | ACC_ENUM;

    private final ClassLoader realClasses;
    private final String prefix;
    private final Map<String, Optional<ClassNode>> cache = new HashMap<>();

    /** A field or a method. The signature is its name and erased type; only an inlined constant has a value. */
    private record Member(
            String signature, int access, @Nullable Object constant) {
        boolean is(int flags) {
            return (access & flags) != 0;
        }
    }

    /** Checks the use of types whose internal names start with {@code prefix}. */
    LinkCheck(ClassLoader realClasses, String prefix) {
        this.realClasses = realClasses;
        this.prefix = prefix;
    }

    /** How a declaration differs from the real type of the same name. */
    List<String> faultsOfDeclaration(ClassNode declared) {
        ClassNode real = real(declared.name).orElse(null);
        if (real == null) {
            return List.of(declared.name + " does not exist");
        }
        List<String> faults = new ArrayList<>();
        int compared = (declared.access & ACC_ENUM) != 0 ? KIND : KIND | ACC_ABSTRACT | ACC_FINAL;
        if ((declared.access & compared) != (real.access & compared)) {
            faults.add("is another kind of type (class or interface, abstract, final, public)");
        }
        if (!retention(declared).equals(retention(real))) {
            faults.add("has the retention " + retention(real));
        }
        parents(declared)
                .filter(parent -> lineage(real).noneMatch(type -> type.name.equals(parent)))
                .forEach(parent -> faults.add("is no " + parent));
        members(declared)
                .filter(member -> member.is(ACC_PUBLIC | ACC_PROTECTED) && !member.is(ACC_SYNTHETIC))
                .forEach(member -> faultOfMember(member, real).ifPresent(faults::add));
        if ((real.access & ACC_ANNOTATION) != 0) {
            real.methods.stream()
                    .filter(element -> (element.access & ACC_ABSTRACT) != 0 && element.annotationDefault == null)
                    .filter(element -> declared.methods.stream()
                            .noneMatch(ours -> ours.name.equals(element.name) && ours.annotationDefault == null))
                    .forEach(element -> faults.add("requires the element " + element.name));
        }
        return faults.stream().map(fault -> declared.name + " " + fault).toList();
    }

    /** The references of a compiled class that the real classes do not satisfy. */
    List<String> faultsOfUser(ClassNode user) {
        Stream<String> types = ClassFiles.typesUsedBy(user).stream()
                .filter(name -> name.startsWith(prefix) && real(name).isEmpty())
                .map(name -> "uses the missing type " + name);
        Stream<String> references = user.methods.stream()
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .flatMap(this::faultsOfInstruction);
        return Stream.of(types, references, faultsOfInheritance(user))
                .flatMap(faults -> faults)
                .map(fault -> user.name + " " + fault)
                .distinct()
                .toList();
    }

    private Optional<String> faultOfMember(Member declared, ClassNode owner) {
        Member real = resolve(owner, declared.signature()).orElse(null);
        if (real == null) {
            return Optional.of("has no " + declared.signature());
        }
        int compared = ACC_PUBLIC | ACC_PROTECTED | ACC_STATIC;
        if ((declared.access() & compared) != (real.access() & compared)) {
            return Optional.of("has other modifiers on " + declared.signature());
        }
        if (declared.constant() != null && !declared.constant().equals(real.constant())) {
            return Optional.of("has the value " + real.constant() + " for " + declared.signature());
        }
        return Optional.empty();
    }

    private Stream<String> faultsOfInstruction(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call) {
            return faultsOfReference(call.owner, call.name + call.desc, opcode == Opcodes.INVOKESTATIC, call.itf);
        }
        if (instruction instanceof FieldInsnNode field) {
            boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
            return faultsOfReference(field.owner, field.name + ":" + field.desc, isStatic, null);
        }
        if (instruction instanceof InvokeDynamicInsnNode lambda
                && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
            String implemented = Type.getReturnType(lambda.desc).getInternalName();
            Handle body = (Handle) lambda.bsmArgs[1];
            boolean isStatic = body.getTag() == Opcodes.H_INVOKESTATIC;
            return Stream.concat(
                    faultsOfReference(implemented, lambda.name + lambda.bsmArgs[0], false, true),
                    faultsOfReference(body.getOwner(), body.getName() + body.getDesc(), isStatic, body.isInterface()));
        }
        return Stream.empty();
    }

    private Stream<String> faultsOfReference(
            String owner, String signature, boolean isStatic, @Nullable Boolean onInterface) {
        if (!owner.startsWith(prefix)) {
            return Stream.empty();
        }
        boolean links = real(owner)
                .filter(type -> onInterface == null || onInterface == ((type.access & ACC_INTERFACE) != 0))
                .flatMap(type -> resolve(type, signature))
                .filter(member -> member.is(ACC_PUBLIC | ACC_PROTECTED) && member.is(ACC_STATIC) == isStatic)
                .isPresent();
        return links ? Stream.empty() : Stream.of("cannot link to " + owner + "." + signature);
    }

    /** A declaration that leaves out an abstract or a final method lets a wrong subclass compile. */
    private Stream<String> faultsOfInheritance(ClassNode user) {
        List<String> faults = new ArrayList<>();
        boolean isConcrete = (user.access & ACC_ABSTRACT) == 0;
        lineage(user)
                .skip(1)
                .filter(type -> type.name.startsWith(prefix))
                .flatMap(LinkCheck::members)
                .filter(member -> member.signature().contains("(") && !member.is(ACC_PRIVATE | ACC_STATIC))
                .forEach(inherited -> {
                    String signature = inherited.signature();
                    if (inherited.is(ACC_FINAL)
                            && named(members(user), signature).isPresent()) {
                        faults.add("overrides the final " + signature);
                    }
                    if (isConcrete && inherited.is(ACC_ABSTRACT) && !isImplemented(user, signature)) {
                        faults.add("does not implement " + signature);
                    }
                });
        return faults.stream();
    }

    private boolean isImplemented(ClassNode user, String signature) {
        Stream<Member> concrete = lineage(user).flatMap(LinkCheck::members).filter(member -> !member.is(ACC_ABSTRACT));
        return named(concrete, signature).isPresent();
    }

    private Optional<Member> resolve(ClassNode owner, String signature) {
        Stream<ClassNode> searched = signature.startsWith("<init>") ? Stream.of(owner) : lineage(owner);
        return named(searched.flatMap(LinkCheck::members), signature);
    }

    private static Optional<Member> named(Stream<Member> members, String signature) {
        return members.filter(member -> member.signature().equals(signature)).findFirst();
    }

    /** A type, then everything that it extends or implements. */
    private Stream<ClassNode> lineage(ClassNode type) {
        return Stream.concat(
                Stream.of(type),
                parents(type).flatMap(name -> real(name).stream()).flatMap(this::lineage));
    }

    private static Stream<String> parents(ClassNode type) {
        return Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream());
    }

    private static Stream<Member> members(ClassNode type) {
        return Stream.concat(
                type.methods.stream().map(method -> new Member(method.name + method.desc, method.access, null)),
                type.fields.stream()
                        .map(field -> new Member(field.name + ":" + field.desc, field.access, field.value)));
    }

    private static String retention(ClassNode type) {
        return Stream.ofNullable(type.visibleAnnotations)
                .flatMap(List::stream)
                .filter(annotation -> annotation.desc.equals("Ljava/lang/annotation/Retention;"))
                .map(annotation -> ((String[]) annotation.values.get(1))[1])
                .findFirst()
                .orElse("CLASS");
    }

    private Optional<ClassNode> real(String name) {
        return cache.computeIfAbsent(name, unused -> {
            try (InputStream in = realClasses.getResourceAsStream(name + ".class")) {
                return in == null ? Optional.empty() : Optional.of(ClassFiles.read(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
